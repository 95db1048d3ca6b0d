/* Packets: SLIP framing, the CRC, and little-endian fields. Private to the core. */
#ifndef PC_PACKET_H
#define PC_PACKET_H

#include "pixel_chain.h"

#ifdef __cplusplus
extern "C" {
#endif

#define PC_HEADER_BYTES 5
#define PC_CRC_BYTES 4
#define PC_INTACT_CRC 0x2144DF1Cu /* the CRC of any bytes with their own CRC appended */

typedef enum { PC_PACKET_UNFINISHED, PC_PACKET_INTACT, PC_PACKET_DAMAGED } pc_packet_state;

/* The fields of a packet that are still to be read. Past its end they read as 0, and `overrun` is set. */
typedef struct {
    const uint8_t *next;
    size_t left;
    bool overrun;
} pc_reader;

/* A reply that is being built, already escaped, and its CRC so far. */
typedef struct {
    uint8_t bytes[PC_MAX_REPLY_BYTES];
    size_t length;
    uint32_t crc;
} pc_writer;

void pc_crc_init(void);
/* As zlib's: start from 0, and pass the result on with the next piece. */
uint32_t pc_crc32(uint32_t crc, const uint8_t *data, size_t length);

/* Takes bytes from `input` until they end a packet or run out. `packet` is good until the next call. */
pc_packet_state pc_parse(pc_parser *parser, pc_reader *input, pc_reader *packet);

uint32_t pc_read(pc_reader *reader, size_t bytes);
const uint8_t *pc_read_bytes(pc_reader *reader, size_t bytes);
pc_timing pc_read_timing(pc_reader *reader);

void pc_write_start(pc_writer *writer, uint8_t kind, uint32_t sequence);
void pc_write(pc_writer *writer, uint32_t value, size_t bytes);
void pc_write_timing(pc_writer *writer, const pc_timing *timing);
void pc_write_text(pc_writer *writer, const char *text);
void pc_write_end(pc_writer *writer, const pc_board *board);

#ifdef __cplusplus
}
#endif

#endif
