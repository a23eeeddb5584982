/* The ways into a kernel. In `solve`, which is generated, out[0] is the status and the outputs follow it. */
static void solve(const real *in, real *out) __attribute__((noinline));

#ifdef _WIN32
#define ENTRY_POINT __declspec(dllexport)
#else
#define ENTRY_POINT
#endif

#if defined(__SSE2__)
/* Gaussian terms underflow all the time, and a denormal costs a hundred cycles. */
#define FLUSH_DENORMALS unsigned saved = __builtin_ia32_stmxcsr(); __builtin_ia32_ldmxcsr(saved | 0x8040)
#define RESTORE_DENORMALS __builtin_ia32_ldmxcsr(saved)
#else
#define FLUSH_DENORMALS (void)0
#define RESTORE_DENORMALS (void)0
#endif

ENTRY_POINT void many(long long count, const double *const *inputs, double *const *outputs, int *status) {
    real in[INPUTS], out[OUTPUTS + 1];
    long long start = 0;
    FLUSH_DENORMALS;
    for (; start + LANES <= count; start += LANES) {
        for (int k = 0; k < INPUTS; k++) __builtin_memcpy(&in[k], inputs[k] + start, sizeof(real));
        solve(in, out);
        for (int k = 0; k < OUTPUTS; k++) __builtin_memcpy(outputs[k] + start, &out[k + 1], sizeof(real));
        narrow codes = __builtin_convertvector(out[0], narrow);
        __builtin_memcpy(status + start, &codes, sizeof codes);
    }
    if (start < count) {
        for (int k = 0; k < INPUTS; k++) EACH in[k][i] = inputs[k][start + i < count ? start + i : start];
        solve(in, out);
        for (int i = 0; start + i < count; i++) {
            for (int k = 0; k < OUTPUTS; k++) outputs[k][start + i] = out[k + 1][i];
            status[start + i] = (int)out[0][i];
        }
    }
    RESTORE_DENORMALS;
}

/* The inputs come in `values`; the status and the outputs go back in it. */
ENTRY_POINT void one(double *values) {
    real in[INPUTS], out[OUTPUTS + 1];
    FLUSH_DENORMALS;
    for (int k = 0; k < INPUTS; k++) in[k] = K(values[k]);
    solve(in, out);
    for (int k = 0; k <= OUTPUTS; k++) values[k] = out[k][0];
    RESTORE_DENORMALS;
}

/* `one` as a built-in function of CPython, which costs a tenth of a call through ctypes. The loader hands
   over the few functions of the stable ABI that it needs, so no header or library of Python's is. */
typedef __PTRDIFF_TYPE__ count_t;
static struct python {
    double (*as_double)(void *);
    void *(*error)(void);
    void *(*new_float)(double);
    void *(*new_tuple)(count_t);
    int (*set_item)(void *, count_t, void *);
    void (*release)(void *);
    int (*bad_argument)(void);
} python;

static void *from_python(void *self, void *const *arguments, count_t count) {
    double values[INPUTS + OUTPUTS + 1];
    if (count != INPUTS) return python.bad_argument(), (void *)0;
    for (int k = 0; k < INPUTS; k++)
        if ((values[k] = python.as_double(arguments[k])) == -1 && python.error()) return 0;
    one(values);
    void *results = python.new_tuple(OUTPUTS + 1);
    for (int k = 0; results && k <= OUTPUTS; k++) {
        void *value = python.new_float(values[k]);
        if (!value) return python.release(results), (void *)0;
        python.set_item(results, k, value);
    }
    return results;
}

ENTRY_POINT void *method(const struct python *functions) {
    static struct { const char *name; void *function; int flags; const char *doc; } definition = {
        "one", (void *)from_python, 0x80 /* METH_FASTCALL */, 0};
    python = *functions;
    return &definition;
}
