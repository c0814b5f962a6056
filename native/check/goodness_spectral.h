#pragma once

#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"

namespace blockfit {

// The largest singular value of (A − P) / √((n − 1) P (1 − P)), with zeros on the diagonal and where P is 0
// or 1. The matrix is sparse plus rank K, and never formed. It stops once ten steps gain under `precision`.
//
// The value sits at the edge of a continuous spectrum and no vector is wanted, which is the case for plain
// Lanczos: three vectors of memory, and lost orthogonality only repeats eigenvalues.
double residualNorm(Context& context, const Csr& rows, LabelView labels, const Matrix& rates,
                    double precision, uint64_t seed);

}  // namespace blockfit
