/* Included before emitted code that is built as C++: a number that counts its arithmetic. A sum
 * that takes a product that is not yet fused makes one multiply-add with it. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

inline unsigned long multiplications, additions, fused;

struct Counted {
    double value;
    Counted() = default;
    constexpr Counted(double x) : value(x) {
    }
};

struct Product : Counted {
    using Counted::Counted;
};

inline Product operator*(Counted a, Counted b) {
    return multiplications++, a.value * b.value;
}
inline void operator*=(Counted &a, Counted b) {
    a = a * b;
}
inline Counted operator+(Counted a, Counted b) {
    return additions++, a.value + b.value;
}
inline Counted operator-(Counted a, Counted b) {
    return additions++, a.value - b.value;
}
inline Counted operator+(Product a, Counted b) {
    return fused++, Counted(a) + b;
}
inline Counted operator+(Counted a, Product b) {
    return b + a;
}
inline Counted operator-(Counted a, Product b) {
    return fused++, a - Counted(b);
}
inline Counted operator+(Product a, Product b) {
    return a + Counted(b);
}

#define RANKFFT_VECTOR_BITS 0
