#!/usr/bin/env python3
"""Computes the results in tests/data again, from the inputs there, with the programs that each file names.

Usage: scripts/test-data.py [--check] [NAME]...

With --check it writes nothing, and fails if a stored result is off by more than 1E-11 of its size. To add a case, write its
inputs into the file and run this. It needs the program `fricas`, and `pip install kingdon==3.0.0 scipy==1.17.1 mpmath`.
"""

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import kingdon
import mpmath
import numpy as np
from scipy import linalg
from scipy.spatial.transform import RigidTransform, Rotation

DATA = Path(__file__).resolve().parent.parent / "tests" / "data"
TOLERANCE = 1e-11

Case = dict[str, Any]
Terms = dict[str, float]


class Algebra:
    """kingdon's algebra of a signature, with the blades named and ordered as in the files."""

    def __init__(self, p: int, q: int, r: int) -> None:
        self.inner = kingdon.Algebra(signature=[0] * r + [1] * p + [-1] * q, start_index=int(r == 0))
        self.names = ["s" if name == "e" else name for name in self.inner.canon2bin]
        self.masks = dict(zip(self.names, self.inner.canon2bin.values()))

    def read(self, terms: Terms) -> kingdon.MultiVector:
        return self.inner.multivector(keys=tuple(self.masks[name] for name in terms), values=list(terms.values()))

    def column(self, x: kingdon.MultiVector) -> list[float]:
        values = dict(x.items())
        return [values.get(mask, 0) for mask in self.masks.values()]

    def write(self, column: Any) -> Terms:
        return {name: value for name, value in zip(self.names, column) if value != 0}

    def matrix(self, terms: Terms) -> np.ndarray:
        """That of multiplying from the left. The first column of a function of it is that function of the value."""
        x = self.read(terms)
        return np.array([self.column(x * self.read({name: 1})) for name in self.names], dtype=float).T


def products(case: Case) -> Case:
    algebra = Algebra(*case["signature"])
    a, b = algebra.read(case["a"]), algebra.read(case["b"])
    results = {
        "geometric": a.gp(b),
        "outer": a.op(b),
        "regressive": a.rp(b),
        "inner": a.ip(b),
        "left_contraction": a.lc(b),
        "right_contraction": a.rc(b),
        "commutator": a.cp(b),
        "reverse_a": a.reverse(),
        "dual_a": a.hodge(),
    }
    return {key: algebra.write(round(it) for it in algebra.column(x)) for key, x in results.items()}


def forms(case: Case) -> Case:
    size = len(case["form"])
    names = Algebra(size, 0, 0).names
    operations = {"geometric": "a * b", "outer": "a /\\ b", "left_contraction": "lc(a, b)", "right_contraction": "rc(a, b)"}

    def indices(name: str) -> list[str]:
        return list(name.removeprefix("s").removeprefix("e"))

    def element(terms: Terms) -> str:
        blades = (" /\\ ".join(["1$C", *(f"e({k})$C" for k in indices(name))]) for name in terms)
        return " + ".join(f"({value}) * ({blade})" for value, blade in zip(terms.values(), blades))

    lines = [
        ")set message type off",
        f"C := CliffordAlgebra({size}, Fraction Integer, matrix {case['form']});",
        f"a : C := {element(case['a'])};",
        f"b : C := {element(case['b'])};",
    ]
    for operation in operations.values():
        lines.append(f"x := {operation};")
        for name in names:
            blade = f"[{','.join(indices(name))}]::List PositiveInteger"
            lines.append(f'output(concat("value ", string(coefficient(x, {blade})::Integer)))')
    script = "\n".join([*lines, ")quit", ""])
    printed = subprocess.run(["fricas", "-nosman"], input=script, capture_output=True, text=True, check=True).stdout
    values = [int(it) for it in re.findall(r"value (-?\d+)", printed)]
    if len(values) != len(operations) * len(names):
        sys.exit(f"FriCAS did not give every coefficient:\n{printed}")
    rows = (values[k : k + len(names)] for k in range(0, len(values), len(names)))
    return {key: {name: it for name, it in zip(names, row) if it} for key, row in zip(operations, rows)}


def functions(case: Case) -> Case:
    algebra = Algebra(*case["signature"])
    x = algebra.matrix(case["x"])
    results = {
        "exp_bivector": linalg.expm(algebra.matrix(case["bivector"])),
        "inverse_x": linalg.inv(x),
        "exp_x": linalg.expm(x),
        "log_x": linalg.logm(x),
        "sqrt_x": linalg.sqrtm(x),
        "sin_x": linalg.sinm(x),
        "cos_x": linalg.cosm(x),
    }
    return {key: algebra.write(matrix[:, 0].real.tolist()) for key, matrix in results.items()}


def spectra(case: Case) -> Case:
    """Each function is taken of the eigenvalues, so none of this shares a formula with the runtime."""
    algebra = Algebra(*case["signature"])
    x = mpmath.matrix((algebra.matrix(case["real"]) + 1j * algebra.matrix(case["imaginary"])).tolist())
    size = len(algebra.names)
    # It separates repeated eigenvalues, whose eigenvectors could otherwise coincide.
    nudge = mpmath.matrix(np.random.default_rng(1).uniform(-1, 1, (size, size)).tolist()) * mpmath.mpf("1e-45")
    values, vectors = mpmath.eig(x + nudge)
    weights = mpmath.lu_solve(vectors, mpmath.eye(size)[:, 0])

    def parts(numbers: Any) -> list[list[float]]:
        return [[float(mpmath.chop(part, 1e-18)) for part in (it.real, it.imag)] for it in numbers]

    results: Case = {}
    for name in ["asin", "acos", "atan", "asinh", "acosh", "atanh", "log", "sqrt"]:
        column = vectors * mpmath.matrix([getattr(mpmath, name)(it) * weight for it, weight in zip(values, weights)])
        results[name] = dict(zip(algebra.names, parts(column)))
    # The matrix has each eigenvalue of the value this many times.
    repeats = 2 ** (sum(case["signature"]) // 2)
    results["eigenvalues"] = sorted(parts(values))[::repeats]
    return results


def motions(case: Case) -> Case:
    def motion(axis: list[float], angle: float, translation: list[float]) -> RigidTransform:
        return RigidTransform.from_components(translation, Rotation.from_rotvec(angle * np.array(axis) / linalg.norm(axis)))

    a, b = motion(**case["a"]), motion(**case["b"])
    between = a * RigidTransform.from_exp_coords(case["t"] * (a.inv() * b).as_exp_coords())
    return {
        "a_matrix": a.as_matrix().tolist(),
        "a_times_b_on_point": (a * b).apply(case["point"]).tolist(),
        "slerp_a_b_t_on_point": between.apply(case["point"]).tolist(),
    }


def lie(case: Case) -> Case:
    def cross(x: float, y: float, z: float) -> np.ndarray:
        return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])

    def series(matrix: np.ndarray, first: int) -> mpmath.matrix:
        """The sum of the k-th powers over (k + first)!."""
        x = mpmath.matrix(matrix.tolist())
        total = term = mpmath.eye(x.rows)
        for k in range(1, 120):
            term = term * x / (k + first)
            total = total + term
        return total

    angular, linear = cross(*case["twist"][:3]), case["twist"][3:]
    bracket = np.block([[angular, np.zeros((3, 3))], [cross(*linear), angular]])
    jacobian = series(-bracket, 1)
    results = {
        "exp": series(np.block([[angular, np.array([linear]).T], [np.zeros((1, 4))]]), 0),
        "adjoint": series(bracket, 0),
        "right_jacobian": jacobian,
        "right_jacobian_inverse": jacobian**-1,
    }
    return {key: [[float(it) for it in row] for row in matrix.tolist()] for key, matrix in results.items()}


SOURCES: dict[str, Callable[[Case], Case]] = {it.__name__: it for it in [products, forms, functions, spectra, motions, lie]}


def distance(stored: Any, computed: Any) -> float:
    """The largest difference of two results, over the largest number. A missing blade is zero."""
    if isinstance(computed, dict):
        names = sorted(stored.keys() | computed.keys())
        stored, computed = ([terms.get(name, 0) for name in names] for terms in (stored, computed))
    return float(np.abs(np.subtract(stored, computed)).max(initial=0) / np.abs(computed).max(initial=sys.float_info.min))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(SOURCES)}")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(SOURCES):
        parser.error(f"there is no file for {', '.join(unknown)}")
    mpmath.mp.dps = 90
    status = 0
    for name in arguments.names or SOURCES:
        path = DATA / f"{name}.json"
        stored = json.loads(path.read_text())
        results = [SOURCES[name](case) for case in stored["cases"]]
        if arguments.check:
            worst = max(distance(case[key], it) for case, result in zip(stored["cases"], results) for key, it in result.items())
            print(f"{name}: {len(results)} cases, off by at most {worst:.0E}")
            status |= not worst <= TOLERANCE
        else:
            cases = (json.dumps(case | result, separators=(",", ":")) for case, result in zip(stored["cases"], results))
            path.write_text(f'{{"source":{json.dumps(stored["source"])},\n"cases":[\n' + ",\n".join(cases) + "\n]}\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
