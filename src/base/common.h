/* The few macros and one-line helpers that every module uses. */
#ifndef BASE_COMMON_H
#define BASE_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define RARELY(condition) __builtin_expect(condition, 0)
#define PREFETCH(address) __builtin_prefetch(address)
#define UNROLL_FOUR _Pragma("GCC unroll 4")
#else
#define PRINTF_LIKE(format_at, first_at)
#define ALWAYS_INLINE inline
#define RARELY(condition) (condition)
#define PREFETCH(address) (void)(address)
#define UNROLL_FOUR
#endif

/* Decimal settings are whole thousandths, so that every machine computes the same results. */
enum { MILLI = 1000 };

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int sign_int(int value)
{
    return (value > 0) - (value < 0);
}

/* The number of binary digits, which for 0 is none. */
static inline int bit_length(uint64_t value)
{
#ifdef __GNUC__
    return value == 0 ? 0 : 64 - __builtin_clzll(value);
#else
    return value == 0 ? 0 : 1 + bit_length(value >> 1);
#endif
}

/* `low` wins if the range is empty. */
static inline int clamp_int(int value, int low, int high)
{
    return max_int(low, min_int(value, high));
}

/* The remainder in 0..count-1, for negative values too. */
static inline int wrap_int(int value, int count)
{
    return (value % count + count) % count;
}

static inline const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

#endif
