// A batch draws the whole picture whatever its host process is doing, and leaves the host as it
// was.
#include <dlfcn.h>
#include <doctest/doctest.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <thread>

#include "batch_picture.hpp"

namespace {

std::atomic<int> threads_started = 0;
std::atomic<int> threads_joined = 0;
sigset_t inherited_mask;  // By the thread that was started last.

template <class Function>
Function* next_after(Function* /*ours*/, const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace

// These two stand before the C library's, so that the tests see every thread.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                              void* (*start)(void*), void* argument) noexcept {
  pthread_sigmask(SIG_BLOCK, nullptr, &inherited_mask);
  const int error =
      next_after(pthread_create, "pthread_create")(thread, attributes, start, argument);
  threads_started += error == 0 ? 1 : 0;
  return error;
}

extern "C" int pthread_join(pthread_t thread, void** result) {
  pthread_testcancel();  // The C library's looks only if it has to wait.
  ++threads_joined;
  return next_after(pthread_join, "pthread_join")(thread, result);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

namespace pixellipse::testing {
namespace {

bool ends_well(pid_t child) {
  int status = -1;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

/// Whether `check` returns true in a forked child, without a crash or a hang.
template <class Check>
bool holds_in_child(Check check) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(30);
    _exit(check() ? 0 : 1);
  }
  return ends_well(child);
}

/// Whether `draw` returns true, starts threads if there are cores for them, and joins them all.
template <class Draw>
bool shares_its_work(Draw draw) {
  threads_started = threads_joined = 0;
  return draw() && (threads_started > 0) == (max_threads() > 1) &&
         threads_joined == threads_started;
}

bool batch_is_shared() {
  return shares_its_work([] { return Picture{}.is_drawn_by_batch(); });
}

bool can_start_thread() {
  try {
    std::thread{[] {}}.join();
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

/// From now on this process dies if it changes its scheduling or its memory policy, as a service
/// does under systemd's `SystemCallFilter=~@resources`.
bool forbid_resource_calls() {
  std::vector<sock_filter> code{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)}};
  for (const long call : {SYS_sched_setaffinity, SYS_sched_setattr, SYS_sched_setparam,
                          SYS_sched_setscheduler, SYS_setpriority, SYS_ioprio_set, SYS_mbind,
                          SYS_set_mempolicy, SYS_migrate_pages, SYS_move_pages}) {
    code.push_back({BPF_JMP | BPF_JEQ | BPF_K, 0, 1, static_cast<std::uint32_t>(call)});
    code.push_back({BPF_RET | BPF_K, 0, 0, SECCOMP_RET_KILL_PROCESS});
  }
  code.push_back({BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW});
  const sock_fprog filter{static_cast<unsigned short>(code.size()), code.data()};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

/// Gives later threads a stack of this size, unless they ask for another.
bool set_default_stack(std::size_t bytes) {
  pthread_attr_t attributes;
  return pthread_attr_init(&attributes) == 0 &&
         pthread_attr_setstacksize(&attributes, bytes) == 0 &&
         pthread_setattr_default_np(&attributes) == 0;
}

}  // namespace

// These two come first, since the C library keeps the stacks of earlier threads for later ones.
TEST_CASE("a batch is whole where threads get small stacks, from a caller that has 160 KiB") {
  CHECK(holds_in_child([] {
    return set_default_stack(static_cast<std::size_t>(PTHREAD_STACK_MIN)) && batch_is_shared();
  }));
  CHECK(holds_in_child([] {
    bool whole = set_default_stack(160 << 10);
    std::thread{[&whole] { whole = whole && batch_is_shared(); }}.join();
    return whole;
  }));
}

TEST_CASE("a batch is whole when there is no room for a thread") {
  Picture picture;
  CHECK(holds_in_child([&] {
    rlim_t pages = 0;
    std::ifstream{"/proc/self/statm"} >> pages;
    const rlim_t bytes = pages * static_cast<rlim_t>(getpagesize()) + (1 << 20);
    const rlimit limit{bytes, bytes};
    return setrlimit(RLIMIT_AS, &limit) == 0 && !can_start_thread() && picture.is_drawn_by_batch();
  }));
}

TEST_CASE("a batch lives under a filter that forbids changes to scheduling") {
  CHECK(holds_in_child([] { return forbid_resource_calls() && batch_is_shared(); }));
}

TEST_CASE("each batch has the cores that its own thread may use") {
  cpu_set_t all;
  REQUIRE(sched_getaffinity(0, sizeof all, &all) == 0);
  cpu_set_t one{};
  CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
  for (const cpu_set_t& allowed : {one, all, one, all}) {
    REQUIRE(sched_setaffinity(0, sizeof allowed, &allowed) == 0);
    CHECK(max_threads() == CPU_COUNT(&allowed));
    CHECK(batch_is_shared());
  }
}

TEST_CASE("a batch is whole in a child that was forked after one, or during one") {
  CHECK(batch_is_shared());
  CHECK(holds_in_child(batch_is_shared));
  std::atomic<bool> done = false;
  std::thread busy{[&done, picture = Picture{}]() mutable {
    while (!done) {
      picture.is_drawn_by_batch();
    }
  }};
  for (int round = 0; round < 20; ++round) {
    CHECK(holds_in_child(batch_is_shared));
  }
  done = true;
  busy.join();
}

TEST_CASE("a plug-in can be unloaded after a batch") {
  for (int round = 0; round < 3; ++round) {
    void* const plugin = dlopen(PLUGIN, RTLD_NOW);
    REQUIRE(plugin != nullptr);
    CHECK(shares_its_work(reinterpret_cast<bool (*)()>(dlsym(plugin, "draws_a_batch"))));
    dlclose(plugin);
    CHECK(dlopen(PLUGIN, RTLD_NOW | RTLD_NOLOAD) == nullptr);
  }
}

TEST_CASE("a host that waits for a signal after a batch gets it") {
  CHECK(holds_in_child([] {
    sigset_t wanted;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGTERM);
    int signal = 0;
    return batch_is_shared() && pthread_sigmask(SIG_BLOCK, &wanted, nullptr) == 0 &&
           kill(getpid(), SIGTERM) == 0 && sigwait(&wanted, &signal) == 0 && signal == SIGTERM;
  }));
}

TEST_CASE("helpers block every signal but faults, and the caller keeps its own mask") {
  REQUIRE(batch_is_shared());
  sigset_t own;
  pthread_sigmask(SIG_BLOCK, nullptr, &own);
  for (const int signal : {SIGINT, SIGTERM, SIGUSR1, SIGCHLD, SIGRTMIN}) {
    CHECK(sigismember(&own, signal) == 0);
    CHECK((max_threads() == 1 || sigismember(&inherited_mask, signal) == 1));
  }
  CHECK(sigismember(&inherited_mask, SIGSEGV) == 0);
}

TEST_CASE("the process ends when its main thread does") {
  // The thread that forks is the child's main one, and it ends there by returning.
  pid_t child = -1;
  std::fflush(stdout);
  std::thread{[&child] {
    child = fork();
    if (child == 0) {
      alarm(30);
      if (!batch_is_shared()) {
        _exit(1);
      }
    }
  }}.join();
  CHECK(ends_well(child));
}

TEST_CASE("a thread that is cancelled finishes its batch, and can be cancelled afterwards") {
  CHECK(holds_in_child([] {
    bool finished = false;
    int state = PTHREAD_CANCEL_DISABLE;
    std::thread{[&] {
      pthread_cancel(pthread_self());
      finished = Picture{}.is_drawn_by_batch();
      pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    }}.join();
    return finished && state == PTHREAD_CANCEL_ENABLE;
  }));
}

}  // namespace pixellipse::testing
