/* Runs single instructions on the real processor. Reads trials from standard input, and writes
 * each back as it stands after one step. One signal handler enters the trial's state with the trap
 * flag set; another sees the trap or the fault. */
#define _GNU_SOURCE
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>

enum { PAGE = 4096, TRAP_FLAG = 0x100 };
static unsigned char *const page = (unsigned char *)0x100000;

/* In the order of their encoding, then RIP and RFLAGS. */
static const int slots[18] = {REG_RAX, REG_RCX, REG_RDX, REG_RBX, REG_RSP, REG_RBP,
                              REG_RSI, REG_RDI, REG_R8,  REG_R9,  REG_R10, REG_R11,
                              REG_R12, REG_R13, REG_R14, REG_R15, REG_RIP, REG_EFL};

static struct {
  long words[18], signal;
  unsigned char memory[PAGE];
} trial;
static sigjmp_buf done;
static char handler_stack[1 << 16];

static void enter(int signal, siginfo_t *info, void *context) {
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  for (int i = 0; i < 18; i++) registers[slots[i]] = trial.words[i];
  registers[REG_EFL] |= TRAP_FLAG;
}

static void leave(int signal, siginfo_t *info, void *context) {
  __builtin_ia32_writeeflags_u64(0x202); /* POPF may have turned alignment checks on. */
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  for (int i = 0; i < 18; i++) trial.words[i] = registers[slots[i]];
  trial.signal = signal;
  siglongjmp(done, 1);
}

static void handle(int signal, void (*handler)(int, siginfo_t *, void *)) {
  struct sigaction action = {.sa_sigaction = handler,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  sigaction(signal, &action, NULL);
}

int main(void) {
  int access = PROT_READ | PROT_WRITE | PROT_EXEC;
  if (mmap(page, PAGE, access, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != page) return 1;
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  handle(SIGUSR1, enter);
  const int endings[] = {SIGTRAP, SIGSEGV, SIGBUS, SIGFPE, SIGILL};
  for (int i = 0; i < 5; i++) handle(endings[i], leave);
  while (fread(&trial, sizeof trial, 1, stdin) == 1) {
    memcpy(page, trial.memory, PAGE);
    if (!sigsetjmp(done, 0)) raise(SIGUSR1);
    memcpy(trial.memory, page, PAGE);
    fwrite(&trial, sizeof trial, 1, stdout);
  }
  return 0;
}
