"""Settings for all tests."""

import gc


def pytest_collection_finish():
    # Each full collection would walk all that the test modules have loaded.
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)
