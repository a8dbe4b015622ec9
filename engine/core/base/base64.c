#include "base64.h"

static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

size_t base64_encode(char *text, const void *bytes, size_t length) {
  size_t size = 0;
  for (size_t done = 0; done < length; done += 3) {
    size_t count = length - done < 3 ? length - done : 3;
    uint32_t group = 0;
    for (size_t i = 0; i < count; i++) group |= (uint32_t)((const uint8_t *)bytes)[done + i] << (16 - 8 * i);
    for (size_t i = 0; i < 4; i++) text[size++] = (char)(i <= count ? DIGITS[group >> (18 - 6 * i) & 63] : '=');
  }
  return size;
}

size_t base64_decode(void *bytes, const char *text, size_t length) {
  uint8_t ranks[256] = {0}; /* from 1 */
  for (int digit = 0; digit < 64; digit++) ranks[(uint8_t)DIGITS[digit]] = (uint8_t)(digit + 1);
  size_t size = 0;
  uint32_t held = 0, bits = 0;
  for (size_t i = 0; i < length; i++) {
    uint32_t rank = ranks[(uint8_t)text[i]];
    if (text[i] == '=') bits = 0;
    if (rank == 0) continue;
    held = held << 6 | (rank - 1);
    bits += 6;
    if (bits >= 8) ((uint8_t *)bytes)[size++] = (uint8_t)(held >> (bits -= 8));
  }
  return size;
}
