# `pixel-chain firmware` runs this build and wraps the .bin as a UF2.
cmake_minimum_required(VERSION 3.18)

set(PICO_BOARD pico CACHE STRING "pico or pico2")
set(PICO_NO_PICOTOOL 1)
if(NOT PICO_SDK_PATH)
  set(PICO_SDK_PATH $ENV{PICO_SDK_PATH})
endif()
include(${PICO_SDK_PATH}/pico_sdk_init.cmake)
project(pixel_chain_pico C CXX ASM)
# Clones have crystals that start slowly, and flash that fails at the Pico's speed. These are set for all targets,
# since boot2 is one of its own.
add_compile_definitions(PICO_XOSC_STARTUP_DELAY_MULTIPLIER=64 PICO_FLASH_SPI_CLKDIV=4)
if(PICO_PLATFORM STREQUAL "rp2040")
  # Erratum E5: without this, early chips may not enumerate behind a busy hub. It takes GP15.
  add_compile_definitions(PICO_RP2040_USB_DEVICE_ENUMERATION_FIX=1)
endif()
pico_sdk_init()

set(CORE ${CMAKE_CURRENT_LIST_DIR}/../pixel_chain_core)
file(GLOB SOURCES CONFIGURE_DEPENDS *.c ${CORE}/*.c)
# Set the warnings on our files only, since the SDK's sources are compiled into the same target.
set_source_files_properties(${SOURCES} PROPERTIES COMPILE_OPTIONS "-Wall;-Wextra;-Wshadow;-Werror")
# All is built for size, since the program shares the RAM with the frames. Every byte from the host passes through this.
set_property(SOURCE ${CORE}/pc_packet.c APPEND PROPERTY COMPILE_OPTIONS -O2)

add_executable(pixel_chain_pico ${SOURCES})
target_include_directories(pixel_chain_pico PRIVATE ${CMAKE_CURRENT_LIST_DIR} ${CORE})
target_link_libraries(pixel_chain_pico pico_stdlib pico_unique_id hardware_dma hardware_pio hardware_watchdog
                      pico_bootrom tinyusb_device)
# The same sources give the same bytes on any day.
target_compile_definitions(pixel_chain_pico PRIVATE PICO_NO_BI_PROGRAM_BUILD_DATE=1)
# A reply is built on the stack.
target_compile_definitions(pixel_chain_pico PRIVATE PICO_STACK_SIZE=4096)
pico_set_program_name(pixel_chain_pico "Pixel Chain bridge")
pico_enable_stdio_uart(pixel_chain_pico 0)
pico_set_printf_implementation(pixel_chain_pico none)
# From RAM, neither the CPU nor the DMA ever waits for flash, and an update can rewrite all of it.
pico_set_binary_type(pixel_chain_pico copy_to_ram)
pico_add_bin_output(pixel_chain_pico)
