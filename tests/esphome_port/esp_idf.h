// Stands in for the headers of ESP-IDF, which Debian lacks: only the names that ESPHome's headers and our code use.
#pragma once

#include <stddef.h>
#include <stdint.h>

#define CONFIG_ESP_TASK_WDT_TIMEOUT_S 5
#define CONFIG_FREERTOS_HZ 1000
#define configTASK_NOTIFICATION_ARRAY_ENTRIES 2
#define SOC_RTC_MEM_SUPPORTED 1
#define IRAM_ATTR

typedef int BaseType_t;
typedef uint32_t TickType_t;
typedef struct Semaphore *SemaphoreHandle_t;
typedef struct Task *TaskHandle_t;
enum { pdFALSE, pdTRUE };
#define portMAX_DELAY UINT32_MAX
#define portTICK_PERIOD_MS 1
#define pdMS_TO_TICKS(ms) (ms)
#define portYIELD_FROM_ISR(woken) (void) (woken)
SemaphoreHandle_t xSemaphoreCreateMutex();
BaseType_t xSemaphoreTake(SemaphoreHandle_t, TickType_t);
BaseType_t xSemaphoreGive(SemaphoreHandle_t);
BaseType_t xPortInIsrContext();
BaseType_t xTaskNotifyGiveIndexed(TaskHandle_t, unsigned);
void vTaskNotifyGiveIndexedFromISR(TaskHandle_t, unsigned, BaseType_t *);
uint32_t ulTaskNotifyTakeIndexed(unsigned, BaseType_t, TickType_t);
TickType_t xTaskGetTickCount();
void vTaskDelay(TickType_t);
void vPortYield();

enum { MALLOC_CAP_8BIT = 1 << 2, MALLOC_CAP_SPIRAM = 1 << 10, MALLOC_CAP_INTERNAL = 1 << 11 };
void *heap_caps_malloc_prefer(size_t, size_t, ...);
void *heap_caps_realloc_prefer(void *, size_t, size_t, ...);
size_t heap_caps_get_free_size(uint32_t);
size_t heap_caps_get_largest_free_block(uint32_t);

typedef enum { ESP_RST_UNKNOWN, ESP_RST_POWERON, ESP_RST_BROWNOUT = 9 } esp_reset_reason_t;
esp_reset_reason_t esp_reset_reason();
[[noreturn]] void esp_system_abort(const char *);
int esp_task_wdt_reset();
uint32_t esp_cpu_get_cycle_count();
typedef enum { SPI1_HOST, SPI2_HOST } spi_host_device_t;
