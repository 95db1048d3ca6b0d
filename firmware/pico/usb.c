#include "usb.h"

#include "tusb.h"

enum { LANGUAGES, MANUFACTURER, PRODUCT, SERIAL_NUMBER, STRING_COUNT };
enum { NOTIFY_ENDPOINT = 0x81, OUT_ENDPOINT = 0x02, IN_ENDPOINT = 0x82 };

#if PICO_RP2040
#define PRODUCT_ID 0x000A
#else
#define PRODUCT_ID 0x0009
#endif
#define US_ENGLISH 0x0409
#define MAX_STRING_LENGTH 31
#define POWER_MA 100

/* Every Pico SDK project shares this vendor and product id, so Home Assistant's discovery matches the name too. */
static const char *strings[STRING_COUNT] = {[MANUFACTURER] = "Pixel Chain", [PRODUCT] = "Pixel Chain bridge"};

static const tusb_desc_device_t DEVICE = {
    .bLength = sizeof(tusb_desc_device_t),
    .bDescriptorType = TUSB_DESC_DEVICE,
    .bcdUSB = 0x0200,
    .bDeviceClass = TUSB_CLASS_MISC,
    .bDeviceSubClass = MISC_SUBCLASS_COMMON,
    .bDeviceProtocol = MISC_PROTOCOL_IAD,
    .bMaxPacketSize0 = CFG_TUD_ENDPOINT0_SIZE,
    .idVendor = 0x2E8A,
    .idProduct = PRODUCT_ID,
    .bcdDevice = 0x0100,
    .iManufacturer = MANUFACTURER,
    .iProduct = PRODUCT,
    .iSerialNumber = SERIAL_NUMBER,
    .bNumConfigurations = 1,
};

static const uint8_t CONFIGURATION[] = {
    TUD_CONFIG_DESCRIPTOR(1, 2, 0, TUD_CONFIG_DESC_LEN + TUD_CDC_DESC_LEN, 0, POWER_MA),
    TUD_CDC_DESCRIPTOR(0, 0, NOTIFY_ENDPOINT, 8, OUT_ENDPOINT, IN_ENDPOINT, CFG_TUD_CDC_EP_BUFSIZE),
};

const uint8_t *tud_descriptor_device_cb(void) { return (const uint8_t *)&DEVICE; }

const uint8_t *tud_descriptor_configuration_cb(uint8_t index) {
    (void)index;
    return CONFIGURATION;
}

const uint16_t *tud_descriptor_string_cb(uint8_t index, uint16_t language) {
    (void)language;
    static uint16_t descriptor[1 + MAX_STRING_LENGTH];
    if (index >= STRING_COUNT) return NULL;
    size_t length = 0;
    if (index == LANGUAGES) {
        descriptor[++length] = US_ENGLISH;
    } else {
        for (const char *c = strings[index]; *c && length < MAX_STRING_LENGTH; c++) descriptor[++length] = (uint8_t)*c;
    }
    descriptor[0] = (uint16_t)(TUSB_DESC_STRING << 8 | (2 * length + 2));
    return descriptor;
}

void usb_init(const char *serial_number) {
    strings[SERIAL_NUMBER] = serial_number;
    tusb_init();
}

size_t usb_read(uint8_t *data, size_t room) {
    tud_task();
    /* For a reply that was written while the bus was suspended, when a flush does nothing. */
    tud_cdc_write_flush();
    return tud_cdc_read(data, room);
}

void usb_write(void *context, const uint8_t *data, size_t length) {
    (void)context;
    if (tud_cdc_write_available() < length) return;
    tud_cdc_write(data, length);
    tud_cdc_write_flush();
}

bool usb_has_work(void) { return tud_task_event_ready() || tud_cdc_available(); }
