"""Runs one peer on the 32-bit floats of FOLDER/vectors and prints its seconds: vector_peers.py NAME FOLDER DIMENSION K.

It writes 32-bit integers to FOLDER/found: a label for each vector, or its K nearest."""

import sys
import time

import numpy as np


def kmeans(vectors: np.ndarray, k: int) -> np.ndarray:
    from sklearn.cluster import KMeans

    return KMeans(k, n_init=10, random_state=1).fit_predict(vectors)


def umap_hdbscan(vectors: np.ndarray, _k: int) -> np.ndarray:
    """Points of noise go to their nearest clustered neighbour."""
    from hdbscan import HDBSCAN
    from sklearn.neighbors import KNeighborsClassifier
    from umap import UMAP

    points = UMAP(n_neighbors=15, n_components=5, min_dist=0, random_state=1).fit_transform(vectors)
    labels = HDBSCAN(min_cluster_size=10).fit_predict(points)
    is_clustered = labels >= 0
    if not is_clustered.any():
        return labels
    return KNeighborsClassifier(1).fit(points[is_clustered], labels[is_clustered]).predict(points)


def faiss_hnsw(vectors: np.ndarray, k: int) -> np.ndarray:
    import faiss

    index = faiss.IndexHNSWFlat(vectors.shape[1], 16)
    index.hnsw.efSearch = 64
    index.add(vectors)
    return index.search(vectors, k)[1]


def main(name: str, folder: str, dimension: str, k: str) -> None:
    vectors = np.fromfile(f"{folder}/vectors", dtype=np.float32).reshape(-1, int(dimension))
    start = time.perf_counter()
    found = {run.__name__: run for run in (kmeans, umap_hdbscan, faiss_hnsw)}[name](vectors, int(k))
    print(time.perf_counter() - start)
    found.astype(np.int32).tofile(f"{folder}/found")


if __name__ == "__main__":
    main(*sys.argv[1:])
