// SPDX-License-Identifier: MIT
/*
 * msp430_simulator IMAGE START STOP REPORTS
 *
 * Runs the board of msp430.c, with no interrupt, from address START to STOP, and prints the four
 * words at REPORTS. It is for long sweeps, over which mspdebug takes ten times as long. So that
 * the two agree, it counts cycles as mspdebug does: a generated constant by its addressing mode.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
	PC,
	SP,
	SR,
	CONSTANTS
};

enum mode {
	REGISTER,
	INDEXED,
	INDIRECT,
	INCREMENTING
};

/* clang-format off */
/* The opcodes of instructions with two operands and with one. */
enum { MOV = 4, ADD, ADDC, SUBC, SUB, CMP, DADD, BIT, BIC, BIS, XOR, AND };
enum { RRC, SWPB, RRA, SXT, PUSH, CALL };

/* The multiplier and the timer, as in msp430.ld. */
enum { MPY = 0x130, MAC = 0x134, OP2 = 0x138, RESLO = 0x13a, RESHI = 0x13c };
enum { TIMER_CONTROL = 0x160, TIMER_COUNT = 0x170, RAM = 0x200 };
/* clang-format on */

#define CARRY 1U
#define ZERO 2U
#define NEGATIVE 4U
#define OVERFLOW 0x100U

#define BYTE_SIZED 0x40U
#define WORDS 0x8000U
/* Operands are addresses, and the registers follow the memory. The last holds a constant. */
#define FIRST_REGISTER (2 * WORDS)
#define GENERATED 16U

static uint16_t memory[WORDS + GENERATED + 1];
static uint16_t *const r = memory + WORDS;
static uint32_t cycles, multiplier_mode;

static _Noreturn void refuse(const char *what, unsigned int value)
{
	fprintf(stderr, "no such %s: %#x, before %#x\n", what, value, r[PC]);
	exit(EXIT_FAILURE);
}

static void write_peripheral(uint32_t address)
{
	uint32_t product = (uint32_t)memory[multiplier_mode / 2] * memory[OP2 / 2];

	if (address == TIMER_CONTROL) {
		cycles = 0;
	} else if (address == MPY || address == MAC) {
		multiplier_mode = address;
	} else if (address == OP2) {
		if (multiplier_mode == MAC)
			product += (uint32_t)memory[RESHI / 2] << 16U | memory[RESLO / 2];
		memory[RESLO / 2] = (uint16_t)product;
		memory[RESHI / 2] = (uint16_t)(product >> 16U);
	} else if (address != RESLO && address != RESHI) {
		refuse("peripheral", address);
	}
}

/* @top is the highest bit of the operand: of a byte, or of a word. */
static uint32_t load(uint32_t address, uint32_t top)
{
	if (address < RAM) {
		memory[TIMER_COUNT / 2] = (uint16_t)cycles;
		memory[TIMER_CONTROL / 2] = cycles > UINT16_MAX;
	}
	return (uint32_t)memory[address / 2] >> address % 2 * 8 & (2 * top - 1);
}

static void store(uint32_t address, uint32_t top, uint32_t value)
{
	value &= 2 * top - 1;
	if (top == 0x80 && address < FIRST_REGISTER) {
		uint32_t other = load(address ^ 1U, top);

		value = address % 2 ? value << 8U | other : other << 8U | value;
	}
	memory[address / 2] = (uint16_t)value;
	if (address < RAM)
		write_peripheral(address);
}

static uint16_t fetch(void)
{
	r[PC] += 2;
	return memory[(uint16_t)(r[PC] - 2) / 2];
}

static uint32_t operand(uint32_t number, uint32_t mode, uint32_t top)
{
	static const uint16_t constants[] = { 0, 1, 2, UINT16_MAX };
	uint16_t base = r[number];

	if (number == CONSTANTS || (number == SR && mode >= INDIRECT)) {
		r[GENERATED] = number == SR ? (uint16_t)(1U << mode) : constants[mode];
		return FIRST_REGISTER + 2 * GENERATED;
	}
	if (mode == REGISTER)
		return FIRST_REGISTER + 2 * number;
	if (mode == INDEXED)
		return (uint16_t)(fetch() + (number == SR ? 0 : base));
	if (mode == INCREMENTING)
		r[number] += top == 0x80 && number > SP ? 1 : 2;
	return base;
}

static uint32_t with_flags(uint32_t result, uint32_t top, bool carry, bool overflow)
{
	r[SR] &= (uint16_t)~(CARRY | ZERO | NEGATIVE | OVERFLOW);
	r[SR] |= (uint16_t)(carry * CARRY + !(result & (2 * top - 1)) * ZERO +
			    !!(result & top) * NEGATIVE + overflow * OVERFLOW);
	return result;
}

static uint32_t sum(uint32_t a, uint32_t b, uint32_t carry, uint32_t top)
{
	uint32_t result = a + b + carry;

	return with_flags(result, top, result >= 2 * top, (a ^ result) & (b ^ result) & top);
}

static uint32_t combine(uint32_t opcode, uint32_t a, uint32_t b, uint32_t top)
{
	uint32_t complement = a ^ (2 * top - 1), carry = r[SR] & CARRY;

	switch (opcode) {
	case ADD:
	case ADDC:
		return sum(a, b, opcode == ADDC && carry, top);
	case SUB:
	case SUBC:
	case CMP:
		return sum(complement, b, opcode != SUBC || carry, top);
	case BIT:
	case AND:
		return with_flags(a & b, top, a & b, false);
	case XOR:
		return with_flags(a ^ b, top, a ^ b, a & b & top);
	case BIC:
		return complement & b;
	case BIS:
		return a | b;
	case MOV:
		return a;
	default:
		refuse("opcode", opcode);
	}
}

static uint32_t two_operands(uint32_t word, uint32_t top)
{
	static const uint8_t source_cycles[] = { 1, 3, 2, 2 }, branch_cycles[] = { 2, 3, 2, 3 };
	uint32_t opcode = word >> 12U, mode = word >> 4U & 3U, to_memory = word >> 7U & 1U;
	uint32_t source = load(operand(word >> 8U & 15U, mode, top), top);
	uint32_t target = operand(word & 15U, to_memory, top);
	uint32_t result = combine(opcode, source, load(target, top), top);

	if (opcode != CMP && opcode != BIT)
		store(target, top, result);
	return target == FIRST_REGISTER ? branch_cycles[mode] : source_cycles[mode] + 3 * to_memory;
}

static uint32_t one_operand(uint32_t word, uint32_t top)
{
	static const uint8_t in_place_cycles[] = { 1, 4, 5, 5 }, push_cycles[] = { 3, 5, 4, 5 },
			     call_cycles[] = { 4, 5, 4, 5 };
	uint32_t opcode = word >> 7U & 7U, mode = word >> 4U & 3U, number = word & 15U;
	uint32_t target = operand(number, mode, top), value = load(target, top);
	uint32_t upper = opcode == RRA ? value & top : (r[SR] & CARRY) * top;

	if (word >> 10U != 4 || opcode > CALL)
		refuse("instruction", word);
	if (opcode >= PUSH) {
		r[SP] -= 2;
		memory[r[SP] / 2] = opcode == PUSH ? (uint16_t)value : r[PC];
		if (opcode == PUSH)
			return push_cycles[mode] - (mode == INCREMENTING && number == PC);
		r[PC] = (uint16_t)value;
		return call_cycles[mode];
	}
	if (opcode == SWPB)
		value = value << 8U | value >> 8U;
	else if (opcode == SXT)
		value = with_flags(((value & 0xffU) ^ 0x80U) - 0x80, top, value & 0xffU, false);
	else
		value = with_flags(upper | value >> 1U, top, value & 1U, false);
	store(target, top, value);
	return in_place_cycles[mode];
}

static uint32_t jump(uint32_t word)
{
	bool zero = r[SR] & ZERO, carry = r[SR] & CARRY, negative = r[SR] & NEGATIVE;
	bool less = negative != !!(r[SR] & OVERFLOW);
	const bool conditions[] = { !zero, zero, !carry, carry, negative, !less, less, true };

	/* The offset is signed, has ten bits, and counts words. */
	if (conditions[word >> 10U & 7U])
		r[PC] += (uint16_t)(2 * (((word & 0x3ffU) ^ 0x200U) - 0x200));
	return 2;
}

static void run(uint16_t start, uint16_t stop)
{
	for (r[PC] = start; r[PC] != stop;) {
		uint32_t word = fetch(), top = word & BYTE_SIZED ? 0x80 : 0x8000, taken;

		if (word >> 12U >= MOV)
			taken = two_operands(word, top);
		else
			taken = word >> 13U ? jump(word) : one_operand(word, top);
		cycles += taken;
	}
}

/* The host is little-endian, like the core. */
int main(int argc, char **argv)
{
	FILE *image = argc == 5 ? fopen(argv[1], "rb") : NULL;
	size_t words;

	if (!image)
		return EXIT_FAILURE;
	words = fread(memory, sizeof(*memory), WORDS, image);
	if (fclose(image) || words != WORDS)
		return EXIT_FAILURE;
	run((uint16_t)strtoul(argv[2], NULL, 0), (uint16_t)strtoul(argv[3], NULL, 0));
	for (size_t i = 0, at = strtoul(argv[4], NULL, 0) / 2; i < 4; i++, at += 2)
		printf("=%04x%04x\n", memory[(at + 1) % WORDS], memory[at % WORDS]);
	return EXIT_SUCCESS;
}
