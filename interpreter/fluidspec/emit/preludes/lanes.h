/* Several states at once, in the vector types of GCC and Clang. Arithmetic stays IEEE, denormals apart. */
/* It includes no header, so that it builds quickly and for any system. */
#define NAN __builtin_nan("")
#define INFINITY __builtin_inf()

#if defined(__AVX512F__)
#define LANES 8
#elif defined(__AVX__)
#define LANES 4
#else
#define LANES 2
#endif

typedef double real __attribute__((vector_size(8 * LANES)));
typedef long long truth __attribute__((vector_size(8 * LANES))); /* all ones or all zeros */
typedef unsigned long long bits __attribute__((vector_size(8 * LANES)));
typedef int narrow __attribute__((vector_size(4 * LANES)));
typedef struct { long long of[LANES]; } row;

#ifndef __has_builtin
#define __has_builtin(name) 0
#endif
#define INLINE static inline __attribute__((always_inline))
#define EACH for (int i = 0; i < LANES; i++)
#define K(x) ((x) - (real){0})
#define ALWAYS (~(truth){0})
#define NEVER ((truth){0})
#define MAGIC 0x1.8p52 /* adding it rounds to an integer, which then sits in the low bits */

INLINE truth less(real a, real b) { return (truth)(a < b); }
INLINE truth less_equal(real a, real b) { return (truth)(a <= b); }
INLINE real v_abs(real x) { return (real)((bits)x & ~(bits)K(-0.0)); }

/* The compilers' own built-ins, which compile far faster than <immintrin.h>. */
#if LANES == 8 && __has_builtin(__builtin_ia32_ptestmq512)
INLINE int any(truth c) { return __builtin_ia32_ptestmq512(c, c, 255) != 0; }
#elif LANES == 4 && __has_builtin(__builtin_ia32_movmskpd256)
INLINE int any(truth c) { return __builtin_ia32_movmskpd256((real)c); }
#else
INLINE int any(truth c) { long long all = 0; EACH all |= c[i]; return all != 0; }
#endif

#if __has_builtin(__builtin_elementwise_sqrt)
INLINE real v_sqrt(real x) { return __builtin_elementwise_sqrt(x); }
#elif LANES == 8 && __has_builtin(__builtin_ia32_sqrtpd512_mask)
INLINE real v_sqrt(real x) { return __builtin_ia32_sqrtpd512_mask(x, x, 255, 4); }
#elif LANES == 4 && __has_builtin(__builtin_ia32_sqrtpd256)
INLINE real v_sqrt(real x) { return __builtin_ia32_sqrtpd256(x); }
#elif LANES == 2 && __has_builtin(__builtin_ia32_sqrtpd)
INLINE real v_sqrt(real x) { return __builtin_ia32_sqrtpd(x); }
#else
INLINE real v_sqrt(real x) { real y; EACH y[i] = __builtin_sqrt(x[i]); return y; }
#endif

#if LANES == 4 && __has_builtin(__builtin_ia32_blendvpd256)
INLINE real pick(truth c, real a, real b) { return __builtin_ia32_blendvpd256(b, a, (real)c); }
#else
INLINE real pick(truth c, real a, real b) { return (real)((c & (truth)a) | (~c & (truth)b)); }
#endif

/* These two give b if either is NaN. */
#if LANES == 4 && __has_builtin(__builtin_ia32_maxpd256)
INLINE real larger(real a, real b) { return __builtin_ia32_maxpd256(a, b); }
INLINE real smaller(real a, real b) { return __builtin_ia32_minpd256(a, b); }
#else
INLINE real larger(real a, real b) { return pick(less(b, a), a, b); }
INLINE real smaller(real a, real b) { return pick(less(a, b), a, b); }
#endif

/* x times two to a whole power. */
#if LANES == 8 && __has_builtin(__builtin_ia32_scalefpd512_mask)
INLINE real scale(real x, real power) { return __builtin_ia32_scalefpd512_mask(x, power, x, 255, 4); }
#else
/* The lowest power makes zero, and the highest infinity. One is held back, as x may be below 1. */
INLINE real scale(real x, real power) { return (x + x) * (real)((bits)(power + (MAGIC + 1022)) << 52); }
#endif

INLINE real v_max(real a, real b) { return (real)((truth)(a != a) | (truth)larger(a, b)); }
INLINE real v_min(real a, real b) { return (real)((truth)(a != a) | (truth)smaller(a, b)); }
INLINE real v_sign(real x) { return pick(less(K(0), x), K(1), pick(less(x, K(0)), K(-1), x)); }

/* Plain loads, as the instruction that gathers is several times slower on many processors. */
#if LANES == 8
#define LISTED(f) f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)
#elif LANES == 4
#define LISTED(f) f(0), f(1), f(2), f(3)
#else
#define LISTED(f) f(0), f(1)
#endif
INLINE row v_index(real x) {
    narrow whole = __builtin_convertvector(x, narrow);
#define LANE(i) whole[i]
    return (row){{LISTED(LANE)}};
}
INLINE real gather(const double *column, int width, row r) {
#define ENTRY(i) column[width * r.of[i]]
    return (real){LISTED(ENTRY)};
}

/* Taylor's series of exp(r) - 1, for |r| up to ln(2)/2. */
INLINE real small_expm1(real r) {
    real r2 = r * r, r4 = r2 * r2;
    real low = 1. / 2 + r * (1. / 6) + r2 * (1. / 24 + r * (1. / 120));
    real middle = 1. / 720 + r * (1. / 5040) + r2 * (1. / 40320 + r * (1. / 362880));
    real high = 1. / 3628800 + r * (1. / 39916800) + r2 * (1. / 479001600 + r * (1. / 6227020800));
    return r + r2 * (low + r4 * (middle + r4 * high));
}

INLINE real v_exp(real x) {
    real held = smaller(K(710.4), larger(K(-708.5), x));
    real twos = held * 1.4426950408889634 + MAGIC - MAGIC;
    return scale(1 + small_expm1(held - twos * 0x1.62e42fee00000p-1 - twos * 0x1.a39ef35793c76p-33), twos);
}

/* With x = 2^k m and m near 1: ln(m) = 2 atanh(s), where s = (m - 1)/(m + 1). */
INLINE real v_log(real x) {
    truth tiny = less(x, K(0x1p-1000));
    bits word = (bits)pick(tiny, x * 0x1p100, x);
    bits biased = (word + ((bits)K(1) - (bits)K(0.7071067811865476))) >> 52;
    real f = (real)(word - ((biased - 1023) << 52)) - 1;
    real twos = (real)(biased + (bits)K(MAGIC)) - MAGIC - pick(tiny, K(1123), K(1023));
    real s = f / (2 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
    real tail = 2. / 3 + z * (2. / 5) + z2 * (2. / 7 + z * (2. / 9))
        + z4 * (2. / 11 + z * (2. / 13) + z2 * (2. / 15 + z * (2. / 17)) + z4 * (2. / 19 + z * (2. / 21)));
    real y = twos * 0x1.62e42fee00000p-1 + (f - (s * (f - z * tail) - twos * 0x1.a39ef35793c76p-33));
    real special = pick(less(x, K(0)), K(NAN), pick(less_equal(x, K(0)), K(-INFINITY), x));
    return pick(less(K(0), x) & less(x, K(INFINITY)), y, special);
}

INLINE real v_expm1(real x) { return pick(less(v_abs(x), K(0.34)), small_expm1(x), v_exp(x) - 1); }
INLINE real v_log10(real x) { return v_log(x) * 0.4342944819032518; }
INLINE real v_log1p(real x) {
    real u = 1 + x;
    return v_log(u) + pick(less(v_abs(x), K(1)), (x - (u - 1)) / u, K(0));
}

#define BY_LANE(f) static inline real v_##f(real x) { real y; EACH y[i] = __builtin_##f(x[i]); return y; }
#define BY_LANE2(f) \
    static inline real v_##f(real a, real b) { real y; EACH y[i] = __builtin_##f(a[i], b[i]); return y; }
BY_LANE(sin) BY_LANE(cos) BY_LANE(tan) BY_LANE(asin) BY_LANE(acos) BY_LANE(atan)
BY_LANE(sinh) BY_LANE(cosh) BY_LANE(tanh) BY_LANE(asinh) BY_LANE(acosh) BY_LANE(atanh)
BY_LANE(erf) BY_LANE(erfc) BY_LANE2(pow) BY_LANE2(atan2)
