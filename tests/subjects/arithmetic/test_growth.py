import pytest

from tests.support import failure, shown


@pytest.mark.parametrize("product", ["A.*A", "A./(1./A)", "hadamard(A, A)"])
def test_an_entrywise_product_is_refused_before_it_fills_the_memory(product, monkeypatch):
    monkeypatch.setattr("lastui.limits.MATRIX_BITS", 50_000_000)
    assert failure(f"A = 10^1000 * ones(101, 101); {product}").kind == "limit"
    assert shown("A = 10^1000 * identity(101); (A.*A)[1,2]") == "0"
