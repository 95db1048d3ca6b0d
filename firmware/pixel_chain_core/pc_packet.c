#include "pc_packet.h"

enum { END = 0xC0, ESC = 0xDB, ESCAPED_END = 0xDC, ESCAPED_ESC = 0xDD };

#define CRC_POLYNOMIAL 0xEDB88320u

static uint32_t crc_table[256];

void pc_crc_init(void) {
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
        crc_table[byte] = crc;
    }
}

uint32_t pc_crc32(uint32_t crc, const uint8_t *data, size_t length) {
    crc = ~crc;
    for (size_t i = 0; i < length; i++) crc = (crc >> 8) ^ crc_table[(uint8_t)(crc ^ data[i])];
    return ~crc;
}

static pc_packet_state end_packet(pc_parser *parser, pc_reader *packet) {
    const size_t length = parser->length;
    const bool broken = parser->broken || parser->escaped;
    parser->length = 0;
    parser->broken = parser->escaped = false;
    if (!length && !broken) return PC_PACKET_UNFINISHED;
    if (broken || length < PC_HEADER_BYTES + PC_CRC_BYTES || pc_crc32(0, parser->body, length) != PC_INTACT_CRC) {
        return PC_PACKET_DAMAGED;
    }
    packet->next = parser->body;
    packet->left = length - PC_CRC_BYTES;
    packet->overrun = false;
    return PC_PACKET_INTACT;
}

pc_packet_state pc_parse(pc_parser *parser, pc_reader *input, pc_reader *packet) {
    while (input->left) {
        uint8_t byte = *input->next++;
        input->left--;
        if (byte == END) return end_packet(parser, packet);
        if (parser->escaped) {
            parser->escaped = false;
            if (byte != ESCAPED_END && byte != ESCAPED_ESC) parser->broken = true;
            byte = byte == ESCAPED_END ? END : ESC;
        } else if (byte == ESC) {
            parser->escaped = true;
            continue;
        }
        if (parser->length < PC_MAX_MESSAGE_BYTES) {
            parser->body[parser->length++] = byte;
        } else {
            parser->broken = true;
        }
    }
    return PC_PACKET_UNFINISHED;
}

uint32_t pc_read(pc_reader *reader, size_t bytes) {
    if (reader->left < bytes) {
        reader->overrun = true;
        return 0;
    }
    uint32_t value = 0;
    for (size_t i = 0; i < bytes; i++) value |= (uint32_t)reader->next[i] << (8 * i);
    reader->next += bytes;
    reader->left -= bytes;
    return value;
}

const uint8_t *pc_read_bytes(pc_reader *reader, size_t bytes) {
    const uint8_t *start = reader->next;
    if (reader->left < bytes) {
        reader->overrun = true;
    } else {
        reader->next += bytes;
        reader->left -= bytes;
    }
    return start;
}

pc_timing pc_read_timing(pc_reader *reader) {
    pc_timing timing;
    timing.t0h_ns = pc_read(reader, 4);
    timing.t1h_ns = pc_read(reader, 4);
    timing.period_ns = pc_read(reader, 4);
    timing.reset_ns = pc_read(reader, 4);
    return timing;
}

void pc_write_start(pc_writer *writer, uint8_t kind, uint32_t sequence) {
    writer->bytes[0] = END;
    writer->length = 1;
    writer->crc = 0;
    pc_write(writer, kind, 1);
    pc_write(writer, sequence, 4);
}

/* The longest reply, an Identity of 825 bytes, fits PC_MAX_REPLY_BYTES even if every byte is escaped. */
void pc_write(pc_writer *writer, uint32_t value, size_t bytes) {
    for (size_t i = 0; i < bytes; i++) {
        uint8_t byte = (uint8_t)(value >> (8 * i));
        writer->crc = pc_crc32(writer->crc, &byte, 1);
        if (byte == END || byte == ESC) {
            writer->bytes[writer->length++] = ESC;
            byte = byte == END ? ESCAPED_END : ESCAPED_ESC;
        }
        writer->bytes[writer->length++] = byte;
    }
}

void pc_write_timing(pc_writer *writer, const pc_timing *timing) {
    pc_write(writer, timing->t0h_ns, 4);
    pc_write(writer, timing->t1h_ns, 4);
    pc_write(writer, timing->period_ns, 4);
    pc_write(writer, timing->reset_ns, 4);
}

void pc_write_text(pc_writer *writer, const char *text) {
    uint32_t length = 0;
    while (text && length < PC_MAX_TEXT_BYTES && text[length]) length++;
    pc_write(writer, length, 1);
    for (uint32_t i = 0; i < length; i++) pc_write(writer, (uint8_t)text[i], 1);
}

void pc_write_end(pc_writer *writer, const pc_board *board) {
    pc_write(writer, writer->crc, PC_CRC_BYTES);
    writer->bytes[writer->length++] = END;
    board->write(board->context, writer->bytes, writer->length);
}
