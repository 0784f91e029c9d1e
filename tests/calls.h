/* SPDX-License-Identifier: MIT */
/*
 * One row for each public call that computes something. The tests and tools/firmware work from it.
 *
 *	KIND(name, family, shape, job, bound, digest)
 *
 * KIND    Between them, the BASIC calls take nearly every step that a core may replace, so small
 *         cores try those on more inputs. The DERIVED calls are made of the same steps. A BATCH
 *         call takes arrays. A SETUP call prepares an oscillator, and is not timed.
 * family  The format, or the kind of oscillator.
 * shape   Which arguments and results it has: one of those in support/shapes.h.
 * job     Its results are those of reference_FAMILY_JOB(). The C tests know it by this name.
 * bound   The worst error that <fpsin.h> documents, in the result's units, or 0 if there is none.
 *         A tangent's is in units of its angle.
 * digest  The hash of its results that tests/c/dump prints. It never changes after a release.
 */
#ifndef FPSIN_TEST_CALLS_H
#define FPSIN_TEST_CALLS_H

/* clang-format off */
#define Q12_CALLS(BASIC, DERIVED, BATCH) \
	BASIC(fpsin,                    q12,   SINE,       sin,        1.29, 0xa7fdbcf7730f3eb1) \
	BASIC(fpcos,                    q12,   SINE,       cos,        1.29, 0x0235887eb0330ed1) \
	BASIC(fpsincos,                 q12,   SINCOS,     sincos,     1.29, 0xba680d5994a43566) \
	BASIC(fpsin_angle,              q12,   FRACTION,   angle,      0.5,  0x1c27035277167869) \
	BASIC(fpsin_radians,            q12,   RADIANS,    radians,    0.57, 0xf64260fc15c09142) \
	BATCH(fpsin_batch,              q12,   SINES,      sin,        1.29, 0xa8572d8fcfafd480) \
	BATCH(fpcos_batch,              q12,   SINES,      cos,        1.29, 0x3bc9318a4822e2e5) \
	BATCH(fpsincos_batch,           q12,   SINCOSES,   sincos,     1.29, 0xc78adc0e69411adc)

#define Q15_CALLS(BASIC, DERIVED, BATCH) \
	BASIC(fpsin_q15,                q15,   SINE,       sin,        0.64, 0x0fd6d8a9c8ed310f) \
	BASIC(fpcos_q15,                q15,   SINE,       cos,        0.64, 0xa919a0cbc39120dd) \
	BASIC(fpsincos_q15,             q15,   SINCOS,     sincos,     0.64, 0xda61f0d396117d27) \
	BASIC(fpsin_q15_angle,          q15,   FRACTION,   angle,      0.5,  0x1a786cbaa7f78c30) \
	BASIC(fpsin_q15_radians,        q15,   RADIANS,    radians,    0.57, 0xe164af61c9eac507) \
	BASIC(fpatan2_q15,              q15,   POINT,      atan2,      0.61, 0x63481b5953990089) \
	BASIC(fphypot_q15,              q15,   POINT,      hypot,      0.5,  0x562c3b2ff659b24e) \
	BASIC(fprotate_q15,             q15,   ROTATE,     rotate,     1.78, 0x823e1ded9fdb4f8c) \
	DERIVED(fpsin_q15_scaled,       q15,   SCALED,     sin_scaled, 1.14, 0x3fc3c806e24227d3) \
	DERIVED(fpcos_q15_scaled,       q15,   SCALED,     cos_scaled, 1.14, 0xe84a0c6be5076a91) \
	DERIVED(fptan_q15_scaled,       q15,   SCALED,     tan_scaled, 0.3,  0x98eb622443b9cdc2) \
	DERIVED(fpasin_q15,             q15,   ARC,        asin,       0.9,  0x5eeb48dc800a98fe) \
	DERIVED(fpacos_q15,             q15,   ARC,        acos,       0.9,  0xc73de05db3088c67) \
	DERIVED(fpsqrt_q15,             q15,   ROOT,       sqrt,       0.5,  0x64aa90cedc2f88af) \
	DERIVED(fpsin_q15_to_units,     q15,   TO_UNITS,   to_units,   0.5,  0x8d33faa2ae71eba2) \
	DERIVED(fpsin_q15_to_radians,   q15,   TO_RADIANS, to_radians, 0.6,  0x4a824d5c6075ace3) \
	DERIVED(fpsin_q15_rotor_init,   q15,   ROTOR,      rotor,      0.64, 0xd4912e6e36dd2aed) \
	DERIVED(fprotate_q15_by,        q15,   BY_ROTOR,   by,         1.78, 0x2cf0548604730577) \
	DERIVED(fprotate_q15_back,      q15,   BY_ROTOR,   back,       1.78, 0x26ffa308ddeb99db) \
	BATCH(fpsin_q15_batch,          q15,   SINES,      sin,        0.64, 0x41d27b68ca537162) \
	BATCH(fpcos_q15_batch,          q15,   SINES,      cos,        0.64, 0x804db15489c2c152) \
	BATCH(fpsincos_q15_batch,       q15,   SINCOSES,   sincos,     0.64, 0xf6a1ef48bf9a2757) \
	BATCH(fpsin_q15_scaled_batch,   q15,   WAVE,       sin_scaled, 1.14, 0xa2180a81516bf033) \
	BATCH(fpcos_q15_scaled_batch,   q15,   WAVE,       cos_scaled, 1.14, 0x44e9e8f5bbdc5da8) \
	BATCH(fpatan2_q15_batch,        q15,   DIRECTIONS, atan2,      0.61, 0x07e1ce4c2ae896ea) \
	BATCH(fphypot_q15_batch,        q15,   LENGTHS,    hypot,      0.5,  0x4f2b68a2f9121c5d) \
	BATCH(fprotate_q15_batch,       q15,   ROTATIONS,  rotate,     1.78, 0x96d56bbabec3897e)

#define Q31_CALLS(BASIC, DERIVED, BATCH) \
	BASIC(fpsin_q31,                q31,   SINE,       sin,        0.64, 0xbb5c7a1ea8b68d5c) \
	BASIC(fpcos_q31,                q31,   SINE,       cos,        0.64, 0xa378f46eae3fae20) \
	BASIC(fpsincos_q31,             q31,   SINCOS,     sincos,     0.64, 0xdc2e084d40eb310a) \
	BASIC(fpsin_q31_angle,          q31,   FRACTION,   angle,      0.5,  0x0fdd51b5d9b35197) \
	BASIC(fpsin_q31_radians,        q31,   RADIANS,    radians,    0.57, 0xb276572cf2463111) \
	BASIC(fpatan2_q31,              q31,   POINT,      atan2,      0.65, 0x851d90621cb42efe) \
	BASIC(fphypot_q31,              q31,   POINT,      hypot,      0.5,  0x461af0ec319078a1) \
	BASIC(fprotate_q31,             q31,   ROTATE,     rotate,     1.78, 0x32c0091dd53ea538) \
	DERIVED(fpsin_q31_scaled,       q31,   SCALED,     sin_scaled, 1.14, 0xd0d6d2fe0ecc3db0) \
	DERIVED(fpcos_q31_scaled,       q31,   SCALED,     cos_scaled, 1.14, 0x82a245dbe4b96884) \
	DERIVED(fptan_q31_scaled,       q31,   SCALED,     tan_scaled, 0.3,  0xce6e92350bce4028) \
	DERIVED(fpasin_q31,             q31,   ARC,        asin,       0.9,  0x1d699f4e6144b921) \
	DERIVED(fpacos_q31,             q31,   ARC,        acos,       0.9,  0x0dcb71f4635e05c4) \
	DERIVED(fpsqrt_q31,             q31,   ROOT,       sqrt,       0.5,  0xe16cfa3ee6cfc8d4) \
	DERIVED(fpsin_q31_to_units,     q31,   TO_UNITS,   to_units,   0.5,  0x3b37c3c5d941e825) \
	DERIVED(fpsin_q31_to_radians,   q31,   TO_RADIANS, to_radians, 0.6,  0xb706350391791555) \
	DERIVED(fpsin_q31_rotor_init,   q31,   ROTOR,      rotor,      0.64, 0x94993e24e9f3680c) \
	DERIVED(fprotate_q31_by,        q31,   BY_ROTOR,   by,         1.78, 0x98f85303ba86d0c8) \
	DERIVED(fprotate_q31_back,      q31,   BY_ROTOR,   back,       1.78, 0xea5c887fe9127fe4) \
	BATCH(fpsin_q31_batch,          q31,   SINES,      sin,        0.64, 0x1a4f0d09065cf052) \
	BATCH(fpcos_q31_batch,          q31,   SINES,      cos,        0.64, 0x6a3e7538b07b6a5a) \
	BATCH(fpsincos_q31_batch,       q31,   SINCOSES,   sincos,     0.64, 0x8a382c0c43a35862) \
	BATCH(fpsin_q31_scaled_batch,   q31,   WAVE,       sin_scaled, 1.14, 0x03c678297d921f46) \
	BATCH(fpcos_q31_scaled_batch,   q31,   WAVE,       cos_scaled, 1.14, 0xac8e61e8e1230ef2) \
	BATCH(fpatan2_q31_batch,        q31,   DIRECTIONS, atan2,      0.65, 0x8fc0802a1399a18b) \
	BATCH(fphypot_q31_batch,        q31,   LENGTHS,    hypot,      0.5,  0xfcae4371de263f5e) \
	BATCH(fprotate_q31_batch,       q31,   ROTATIONS,  rotate,     1.78, 0xb98b1a0182db8e89)

#define OSCILLATOR_CALLS(BASIC, DERIVED, BATCH) \
	BASIC(fpsin_nco_next,           nco,   SAMPLE,     next,       0.7,  0x6e8882bc1047c83a) \
	BASIC(fpsin_chirp_next,         chirp, SAMPLE,     next,       1,    0x258f3e1b9f94e707) \
	DERIVED(fpsin_nco_next_angle,   nco,   PHASE,      next_angle, 0,    0xc4f41b2c8b689b34) \
	DERIVED(fpsin_chirp_next_angle, chirp, PHASE,      next_angle, 0,    0x15fd4490c31b17d6) \
	DERIVED(fpsin_nco_tune,         nco,   TUNE,       tune,       0.5,  0x6624f4ba564127af) \
	BATCH(fpsin_nco_sin,            nco,   SAMPLES,    next,       0.7,  0x85d8ffa044c6006c) \
	BATCH(fpsin_nco_angles,         nco,   PHASES,     next_angle, 0,    0x2e25cb7919ff32ca) \
	BATCH(fpsin_nco_iq,             nco,   IQ,         iq,         0.7,  0x0f7d0c83146ae649) \
	BATCH(fpsin_nco_mix,            nco,   MIX,        mix,        0,    0x75532fbb0f94cfab) \
	BATCH(fpsin_chirp_sin,          chirp, SAMPLES,    next,       1,    0xc0c2b6328c0b11d6) \
	BATCH(fpsin_chirp_angles,       chirp, PHASES,     next_angle, 0,    0x220a26688aceafa7) \
	BATCH(fpsin_chirp_iq,           chirp, IQ,         iq,         1,    0x48b033bdc83ba158) \
	BATCH(fpsin_chirp_mix,          chirp, MIX,        mix,        0,    0x0833be5669687eb8)

#define SETUP_CALLS(SETUP) \
	SETUP(fpsin_nco_init,           nco,   TUNE,       init,       0.5,  0x47b82a8468907288) \
	SETUP(fpsin_chirp_init,         chirp, SWEEP,      init,       0,    0x8e160683bf503b27) \
	SETUP(fpsin_nco_skip,           nco,   SKIP,       skip,       0,    0x1eb49c1f5eff7ebd) \
	SETUP(fpsin_chirp_skip,         chirp, SKIP,       skip,       0,    0x290c5cd41e5e5663)
/* clang-format on */

/* Each user passes a macro for each kind of row, and this one for the kinds that it leaves out. */
#define OMIT(name, family, shape, job, bound, digest)

#define FORMAT_CALLS(SCALAR, BATCH)      \
	Q12_CALLS(SCALAR, SCALAR, BATCH) \
	Q15_CALLS(SCALAR, SCALAR, BATCH) Q31_CALLS(SCALAR, SCALAR, BATCH)
#define ALL_CALLS(SCALAR, BATCH) \
	FORMAT_CALLS(SCALAR, BATCH) SETUP_CALLS(SCALAR) OSCILLATOR_CALLS(SCALAR, SCALAR, BATCH)

#endif /* FPSIN_TEST_CALLS_H */
