"""The library as a guest in another's process: threads, forks, signals, memory and processors."""

import multiprocessing
import os
import platform
import shutil
import threading
from pathlib import Path

import numpy as np
import pytest
import recomb
from numpy.testing import assert_array_equal

Z = [2000, 1100, 200, 0]


def electrons(omega_b):
    return recomb.solve(model="recsparse", nmax=10, omega_b=omega_b, no_cache=True).x_e(Z)


def test_two_threads_give_the_bits_of_one():
    cosmologies = {"omega_b": np.linspace(0.02, 0.025, 4)}

    two, one = ([history.x_e(Z) for history in recomb.solve_many(cosmologies, threads=threads)] for threads in (2, 1))

    assert_array_equal(two, one)


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_workers_give_the_same_bits_while_a_thread_is_in_the_library(method):
    values = [0.02, 0.022, 0.024]
    stop = threading.Event()

    def keep_busy():
        while not stop.is_set():
            recomb.solve()

    history = recomb.solve(model="peebles")
    busy = threading.Thread(target=keep_busy)
    busy.start()
    try:
        pool = multiprocessing.get_context(method).Pool(2)
    finally:
        stop.set()
        busy.join()

    with pool:
        assert_array_equal(pool.map_async(electrons, values).get(300), [electrons(value) for value in values])
        assert pool.apply_async(history.x_e, [1100]).get(300) == history.x_e(1100)


def test_a_history_is_inherited_by_children_and_grandchildren(fresh_python):
    program = """
import os, recomb
history = recomb.solve(model="peebles")
for generation in range(3):
    print(repr(history.x_e(1100)), flush=True)
    if os.fork():
        os._exit(os.waitstatus_to_exitcode(os.wait()[1]))
"""
    lines = fresh_python(program).splitlines()

    assert lines == [lines[0]] * 3


def test_no_first_call_aborts_or_hangs(fresh_python):
    # Each child starts an engine. Without RuntimeLocks, its threads race, and about one child in 200 fails.
    program = """
import os, signal, recomb
statuses = set()
for _ in range(1000):
    if not os.fork():
        signal.alarm(60)
        recomb.solve(model="peebles", tolerance=1e-3, z_min=1000)
        os._exit(0)
    statuses.add(os.wait()[1])
print(*statuses)
"""
    assert fresh_python(program).split() == ["0"]


@pytest.mark.parametrize("call", ["solve(**slow)", "solve_many([{}, {}, {}], **slow)"])
@pytest.mark.parametrize("quick_calls", [0, 5])
def test_ctrl_c_stops_the_work_and_the_gil_is_free_meanwhile(fresh_python, call, quick_calls):
    # The timer can only fire if the GIL is released. Left to run, the work would outlast the test's time limit.
    program = f"""
import os, signal, threading, recomb
signal.signal(signal.SIGINT, signal.default_int_handler)
slow = dict(model="recsparse", nmax=1500, solver="direct")
for _ in range({quick_calls}):
    recomb.solve(model="peebles")
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    recomb.{call}
except KeyboardInterrupt:
    print("interrupted", round(recomb.solve(model="recfast").x_e(1100), 2))
"""
    assert fresh_python(program).split() == ["interrupted", "0.14"]


def test_a_slow_history_after_quick_ones_has_its_usual_bits(fresh_python):
    program = """
import recomb
for _ in range({}):
    recomb.solve(model="peebles")
print(repr(recomb.solve(model="recsparse", nmax=150, no_cache=True).x_e(200)))
"""
    assert fresh_python(program.format(5)) == fresh_python(program.format(0))


def test_ten_thousand_calls_leave_memory_flat(fresh_python):
    program = """
import recomb
for call in range(1, 10_001):
    try:
        recomb.solve(model="peebles", tolerance=1e-3, z_min=1000, h=0.7 if call % 10 else 70).x_e([1100, 1200])
    except ValueError:
        pass
    if call % 1000 == 0:
        print(open("/proc/self/statm").read().split()[1])
"""
    megabytes = np.array(fresh_python(program).split(), dtype=float) * os.sysconf("SC_PAGE_SIZE") / 1e6

    assert megabytes[-3:].max() - megabytes[1:4].max() < 2, megabytes


def test_the_portable_engine_agrees(fresh_python):
    program = "import recomb; print(float(recomb.solve().x_e(1100)), 'librecomb-portable' in open('/proc/self/maps').read())"

    value, is_portable = fresh_python(program, RECOMB_PORTABLE="1").split()

    assert is_portable == "True"
    assert float(value) == pytest.approx(recomb.solve().x_e(1100), rel=1e-7)


@pytest.mark.skipif(platform.machine() != "x86_64", reason="Only x86-64 has several engines.")
def test_the_fastest_engine_that_the_processor_can_run_is_used():
    features = Path("/proc/cpuinfo").read_text()
    expected = "x86-64-v4" if "avx512vl" in features else "x86-64-v3" if "avx2" in features else "portable"

    recomb.option_names()

    assert f"librecomb-{expected}" in Path("/proc/self/maps").read_text()


def test_without_the_avx512_engine_the_next_gives_the_same(fresh_python, tmp_path):
    shutil.copytree(Path(recomb.__file__).parent, tmp_path / "recomb", ignore=shutil.ignore_patterns("*-v4.so"))
    program = "import recomb; print(float(recomb.solve().x_e(1100)), 'x86-64-v4' in open('/proc/self/maps').read())"

    value, has_avx512 = fresh_python(program, PYTHONPATH=str(tmp_path)).split()

    assert has_avx512 == "False"
    assert float(value) == pytest.approx(recomb.solve().x_e(1100), rel=1e-7)


def test_a_missing_engine_is_an_error(fresh_python, tmp_path):
    shutil.copytree(Path(recomb.__file__).parent, tmp_path / "recomb", ignore=shutil.ignore_patterns("librecomb-*"))
    program = "import recomb\ntry: recomb.solve()\nexcept OSError as error: print(error)"

    assert "could not be loaded" in fresh_python(program, PYTHONPATH=str(tmp_path))
