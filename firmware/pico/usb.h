/* The USB serial port. */
#ifndef USB_H
#define USB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Keeps the pointer `serial_number`, so the text must outlive the call. */
void usb_init(const char *serial_number);
/* Serves the bus, and returns how many bytes have come from the host. Never waits. */
size_t usb_read(uint8_t *data, size_t room);
/* Sends all of it, or nothing if the host has stopped reading. */
void usb_write(void *context, const uint8_t *data, size_t length);
/* Whether usb_read() has something to do. Otherwise an interrupt comes when it has. */
bool usb_has_work(void);

#endif
