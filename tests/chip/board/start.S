/* From reset to run_on_board, and back to the emulator. Any fault ends it with status 1. */
  .syntax unified
  .thumb

  .section .vectors, "a"
  .word stack_top, reset, fail, fail

  .text
  .thumb_func
  .global reset
reset:
  ldr r0, =0xE000ED88       /* Turn the FPU on. */
  ldr r1, =0x00F00000
  str r1, [r0]
  isb
  ldr r0, =data_start
  ldr r1, =data_in_flash
  ldr r2, =data_size
  bl memcpy
  ldr r0, =bss_start
  movs r1, #0
  ldr r2, =bss_size
  bl memset
  ldr r0, =stack_bottom     /* Mark the stack, so that its use can be measured. */
  ldr r1, =0xA5A5A5A5
1:
  str r1, [r0], #4
  cmp sp, r0
  bhi 1b
  bl run_on_board
  ldr r1, =0x20026          /* The application has ended. */
  cbnz r0, 2f
  .thumb_func
fail:
  ldr r1, =0x20023          /* It has failed. */
2:
  movs r0, #0x18            /* Report that to the host, which never returns. */

  .thumb_func
  .global semihost
semihost:
  bkpt 0xAB
  bx lr
