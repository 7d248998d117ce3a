/* There is no heap and no system call, so a program that needs either fails to link. */
MEMORY {
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 512K
  ram (rw) : ORIGIN = 0x20000000, LENGTH = 512K
}

ENTRY(reset)
systick = 0xE000E010;

SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > flash
  .ARM.exidx : { *(.ARM.exidx*) } > flash
  .init_array : { KEEP(*(.init_array*)) } > flash
  .data : ALIGN(8) { data_start = .; *(.data*) } > ram AT > flash
  .bss : ALIGN(8) { bss_start = .; *(.bss*) *(COMMON) } > ram
  .stack (NOLOAD) : ALIGN(8) { stack_bottom = .; . += 128K; stack_top = .; } > ram
}

data_in_flash = LOADADDR(.data);
data_size = SIZEOF(.data);
bss_size = SIZEOF(.bss);
ASSERT(SIZEOF(.init_array) == 0, "start.S runs no constructors")
