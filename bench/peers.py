"""Runs one peer on one graph and prints its median time and peak memory: peers.py NAME FOLDER NODES K [REPEATS]."""

import json
import os
import re
import sys
import time
from typing import Callable

import numpy as np

Run = Callable[[], np.ndarray]


def adjacency(edges: np.ndarray, n: int):
    from scipy.sparse import coo_matrix

    half = coo_matrix((np.ones(edges.shape[1]), (edges[0], edges[1])), shape=(n, n))
    return (half + half.T).tocsr()


def in_igraph(edges: np.ndarray, n: int):
    import random

    import igraph

    random.seed(1)
    weights = np.fromfile(f"{sys.argv[2]}/weights") if os.path.exists(f"{sys.argv[2]}/weights") else None
    return igraph.Graph(n=n, edges=edges.T), weights


def leiden(edges: np.ndarray, n: int, _k: int) -> Run:
    graph, weights = in_igraph(edges, n)
    return lambda: np.array(graph.community_leiden("modularity", weights=weights).membership)


def leidenalg_temporal(edges: np.ndarray, n: int, _k: int) -> Run:
    """Each node stands for one in a slice. The file `visits` has its slice, and its id in the whole timeline."""
    import leidenalg

    graph, weights = in_igraph(edges, n)
    slices, ids = np.fromfile(f"{sys.argv[2]}/visits", dtype=np.uint32).reshape(-1, 2).T
    graph.vs["id"], graph.es["weight"] = ids.tolist(), weights
    graphs = [graph.subgraph(np.flatnonzero(slices == own)) for own in np.unique(slices)]
    kind = leidenalg.ModularityVertexPartition
    return lambda: np.concatenate(leidenalg.find_partition_temporal(graphs, kind, interslice_weight=1, seed=1)[0])


def infomap(edges: np.ndarray, n: int, _k: int) -> Run:
    graph, weights = in_igraph(edges, n)
    return lambda: np.array(graph.community_infomap(edge_weights=weights, trials=1).membership)


def eigsh(edges: np.ndarray, n: int, k: int) -> Run:
    """Spectral clustering with perturbations, at the tolerance of our starts."""
    from scipy.sparse import linalg
    from sklearn.cluster import KMeans

    matrix = adjacency(edges, n)

    def run() -> np.ndarray:
        degrees = np.asarray(matrix.sum(axis=1)).ravel()
        t = 0.25 * degrees.mean()
        scale = (degrees + t) ** -0.5
        operator = linalg.LinearOperator((n, n), lambda x: scale * (matrix @ (scale * x) + t / n * (scale @ x)))
        values, vectors = linalg.eigsh(operator, k=k, tol=1e-2, v0=np.random.default_rng(1).random(n))
        return KMeans(k, n_init=10, random_state=1).fit_predict(vectors[:, np.argsort(-abs(values))[1:]])

    return run


def kmeans(_edges: np.ndarray, n: int, k: int) -> Run:
    """On the features alone: the file `vectors`, or 32 singular vectors of the tf-idf matrix of the file `words`."""
    from scipy.sparse import coo_matrix
    from sklearn.cluster import KMeans
    from sklearn.decomposition import TruncatedSVD
    from sklearn.feature_extraction.text import TfidfTransformer
    from sklearn.preprocessing import normalize

    if os.path.exists(f"{sys.argv[2]}/vectors"):
        vectors = np.fromfile(f"{sys.argv[2]}/vectors").reshape(n, -1)
        return lambda: KMeans(k, n_init=10, random_state=1).fit_predict(vectors)
    nodes, words = np.fromfile(f"{sys.argv[2]}/words", dtype=np.uint32).reshape(-1, 2).T
    counts = coo_matrix((np.ones(len(nodes)), (nodes, words)), shape=(n, words.max() + 1)).tocsr()

    def run() -> np.ndarray:
        axes = TruncatedSVD(min(32, counts.shape[1] - 1), random_state=1)
        points = normalize(axes.fit_transform(TfidfTransformer().fit_transform(counts)))
        return KMeans(k, n_init=10, random_state=1).fit_predict(points)

    return run


def graph_tool(edges: np.ndarray, n: int, _k: int) -> Run:
    import graph_tool as tool
    from graph_tool.inference import minimize_blockmodel_dl

    tool.seed_rng(1)
    np.random.seed(1)
    graph = tool.Graph(directed=False)
    graph.add_vertex(n)
    graph.add_edge_list(edges.T)
    return lambda: np.array(minimize_blockmodel_dl(graph).get_blocks().a)


def products(edges: np.ndarray, n: int, _k: int) -> Run:
    """The yardstick: a hundred plain sparse products on one thread."""
    matrix = adjacency(edges, n)
    vector = np.ones(n)

    def run() -> np.ndarray:
        for _ in range(100):
            matrix @ vector
        return np.zeros(n)

    return run


def peak_kilobytes() -> int:
    """From /proc, as getrusage would start from the parent's peak."""
    with open("/proc/self/status") as status:
        return int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])


def main(name: str, folder: str, nodes: str, k: str, repeats: str = "1") -> None:
    edges = np.fromfile(f"{folder}/edges", dtype=np.uint32).reshape(2, -1)
    runs = (leiden, leidenalg_temporal, infomap, eigsh, kmeans, graph_tool, products)
    peers = {run.__name__.replace("_", "-"): run for run in runs}
    run = peers[name](edges, int(nodes), int(k))
    times = []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        labels = run()
        times.append(time.perf_counter() - start)
    seconds = sorted(times)[len(times) // 2]
    labels.astype(np.int32).tofile(f"{folder}/labels")
    print(json.dumps({"seconds": seconds, "kilobytes": peak_kilobytes()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
