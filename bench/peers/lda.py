"""Reads documents as JSON lists of word numbers, and prints the first ten words of scikit-learn's topics likewise."""
import json
import sys

from scipy.sparse import csr_matrix
from sklearn.decomposition import LatentDirichletAllocation

given = json.load(sys.stdin)
matrix = csr_matrix(([1.0] * len(given["items"]), given["items"], given["offsets"]))
model = LatentDirichletAllocation(given["topics"], random_state=given["seed"]).fit(matrix)
print(json.dumps([(-weights).argsort(kind="stable")[:10].tolist() for weights in model.components_]))
