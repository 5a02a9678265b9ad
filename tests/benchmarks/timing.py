import time


def best(work, repeats=5):
    """The shortest of several runs: the one that the machine disturbed least."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)
