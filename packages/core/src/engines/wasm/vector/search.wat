;; Finds needles in bytes, sixteen places at a time. The method is Teddy, from Hyperscan.
;;
;; A needle is a run of byte sets, and belongs to one of eight buckets. A probe is an offset into the needles, with two
;; tables that give, for the low and the high half of a byte, the buckets that allow it there. A place is a candidate if
;; some bucket passes every probe. Each candidate is then checked byte by byte.
;;
;; ../kernel.ts has the layout of the memory. `npm run generate` assembles this file.
(module
  (memory (export "memory") 41)

  ;; Whether a bucket allows each of the bytes from a place on. The exact tables start at 1024, with 256 bytes for each offset.
  (func $isNeedle (param $at i32) (result i32)
    (local $table i32) (local $buckets i32)
    (local.set $buckets (i32.const 255))
    (loop $bytes
      (local.set $buckets
        (i32.and (local.get $buckets) (i32.load8_u offset=1024 (i32.add (local.get $table) (i32.load8_u (local.get $at))))))
      (if (i32.eqz (local.get $buckets)) (then (return (i32.const 0))))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br_if $bytes (i32.lt_u (local.tee $table (i32.add (local.get $table) (i32.const 256))) (i32.load (i32.const 1020)))))
    (i32.const 1))

  ;; The first block from $at on in which the first two probes let a place through, or one at or past $end.
  (func $skipByHalves (param $at i32) (param $end i32) (result i32)
    (local $low0 v128) (local $high0 v128) (local $offset0 i32)
    (local $low1 v128) (local $high1 v128) (local $offset1 i32)
    (local $nibble v128) (local $one v128) (local $other v128)
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (local.set $low0 (v128.load (i32.const 0)))
    (local.set $high0 (v128.load (i32.const 16)))
    (local.set $offset0 (i32.load (i32.const 32)))
    (local.set $low1 (v128.load (i32.const 48)))
    (local.set $high1 (v128.load (i32.const 64)))
    (local.set $offset1 (i32.load (i32.const 80)))
    (block $found
      (loop $blocks
        (local.set $one (v128.load (i32.add (local.get $at) (local.get $offset0))))
        (local.set $other (v128.load (i32.add (local.get $at) (local.get $offset1))))
        (br_if $found
          (v128.any_true
            (v128.and
              (v128.and
                (i8x16.swizzle (local.get $low0) (v128.and (local.get $one) (local.get $nibble)))
                (i8x16.swizzle (local.get $high0) (v128.and (i16x8.shr_u (local.get $one) (i32.const 4)) (local.get $nibble))))
              (v128.and
                (i8x16.swizzle (local.get $low1) (v128.and (local.get $other) (local.get $nibble)))
                (i8x16.swizzle (local.get $high1) (v128.and (i16x8.shr_u (local.get $other) (i32.const 4)) (local.get $nibble)))))))
        (br_if $blocks (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))
    (local.get $at))

  ;; The same at twice the speed, where each of the two allows just the bytes with certain bits, such as a letter in
  ;; either case. A probe has the mask of those bits at 36, and their values at 37.
  (func $skipByBits (param $at i32) (param $end i32) (result i32)
    (local $mask0 v128) (local $bits0 v128) (local $offset0 i32)
    (local $mask1 v128) (local $bits1 v128) (local $offset1 i32)
    (local.set $offset0 (i32.load (i32.const 32)))
    (local.set $mask0 (v128.load8_splat (i32.const 36)))
    (local.set $bits0 (v128.load8_splat (i32.const 37)))
    (local.set $offset1 (i32.load (i32.const 80)))
    (local.set $mask1 (v128.load8_splat (i32.const 84)))
    (local.set $bits1 (v128.load8_splat (i32.const 85)))
    (block $found
      (loop $blocks
        (br_if $found
          (v128.any_true
            (v128.and
              (i8x16.eq (v128.and (v128.load (i32.add (local.get $at) (local.get $offset0))) (local.get $mask0)) (local.get $bits0))
              (i8x16.eq (v128.and (v128.load (i32.add (local.get $at) (local.get $offset1))) (local.get $mask1)) (local.get $bits1)))))
        (br_if $blocks (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))
    (local.get $at))

  ;; The first candidate from $at on and before $end, or -1. The probes start at 0, with 48 bytes each.
  (func $find (export "find") (param $at i32) (param $end i32) (result i32)
    (local $bytes v128) (local $buckets v128) (local $probe i32) (local $places i32) (local $place i32)
    (loop $blocks
      (local.set $at
        (if (result i32) (i32.load (i32.const 1012))
          (then (call $skipByBits (local.get $at) (local.get $end)))
          (else (call $skipByHalves (local.get $at) (local.get $end)))))
      (if (i32.ge_u (local.get $at) (local.get $end)) (then (return (i32.const -1))))
      (block $none
        (local.set $buckets (i8x16.splat (i32.const 255)))
        (local.set $probe (i32.const 0))
        (loop $probes
          (local.set $bytes (v128.load (i32.add (local.get $at) (i32.load offset=32 (local.get $probe)))))
          (local.set $buckets
            (v128.and
              (local.get $buckets)
              (v128.and
                (i8x16.swizzle (v128.load (local.get $probe)) (v128.and (local.get $bytes) (i8x16.splat (i32.const 15))))
                (i8x16.swizzle (v128.load offset=16 (local.get $probe)) (i8x16.shr_u (local.get $bytes) (i32.const 4))))))
          (br_if $probes (i32.lt_u (local.tee $probe (i32.add (local.get $probe) (i32.const 48))) (i32.load (i32.const 1016)))))
        (br_if $none (i32.eqz (v128.any_true (local.get $buckets))))

        (local.set $places (i8x16.bitmask (i8x16.ne (local.get $buckets) (v128.const i64x2 0 0))))
        (loop $candidates
          (local.set $place (i32.add (local.get $at) (i32.ctz (local.get $places))))
          (if (i32.ge_u (local.get $place) (local.get $end)) (then (return (i32.const -1))))
          (if (call $isNeedle (local.get $place)) (then (return (local.get $place))))
          (br_if $candidates (local.tee $places (i32.and (local.get $places) (i32.sub (local.get $places) (i32.const 1)))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $blocks))
    (unreachable))

  ;; A bit for each of sixteen bytes that has some value.
  (func $placesOf (param $byte i32) (param $at i32) (result i32)
    (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (local.get $byte)))))

  ;; How many lines end from $at up to $end. A line ends in LF, CRLF or CR.
  (func $countLines (param $at i32) (param $end i32) (result i32)
    (local $count i32) (local $ends i32) (local $left i32)
    (loop $blocks
      (if (i32.gt_s (local.tee $left (i32.sub (local.get $end) (local.get $at))) (i32.const 0))
        (then
          (local.set $ends
            (i8x16.bitmask
              (v128.or
                (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))
                (v128.andnot
                  (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 13)))
                  (i8x16.eq (v128.load offset=1 (local.get $at)) (i8x16.splat (i32.const 10)))))))
          (if (i32.lt_u (local.get $left) (i32.const 16))
            (then (local.set $ends (i32.and (local.get $ends) (i32.sub (i32.shl (i32.const 1) (local.get $left)) (i32.const 1))))))
          (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $ends))))
          (local.set $at (i32.add (local.get $at) (i32.const 16)))
          (br $blocks))))
    (local.get $count))

  ;; The place after the last LF before a place, which there must be.
  (func $startOfLine (param $at i32) (result i32)
    (local $feeds i32)
    (loop $blocks
      (local.set $at (i32.sub (local.get $at) (i32.const 16)))
      (br_if $blocks (i32.eqz (local.tee $feeds (call $placesOf (i32.const 10) (local.get $at))))))
    (i32.sub (i32.add (local.get $at) (i32.const 32)) (i32.clz (local.get $feeds))))

  ;; The place after the first LF from a place on, which there must be.
  (func $endOfLine (param $at i32) (result i32)
    (local $feeds i32)
    (loop $blocks
      (if (i32.eqz (local.tee $feeds (call $placesOf (i32.const 10) (local.get $at))))
        (then (local.set $at (i32.add (local.get $at) (i32.const 16))) (br $blocks))))
    (i32.add (i32.add (local.get $at) (i32.ctz (local.get $feeds))) (i32.const 1)))

  ;; Copies the lines that hold a candidate to $out, and gives where the copy ends. $at and $end each follow an LF. With
  ;; $keepsNumbers, an LF stands for each other line. It may write sixteen bytes too many.
  (func (export "keepLines") (param $at i32) (param $end i32) (param $out i32) (param $keepsNumbers i32) (result i32)
    (local $found i32) (local $start i32) (local $count i32)
    (loop $lines
      (local.set $found (call $find (local.get $at) (local.get $end)))
      (local.set $start
        (if (result i32) (i32.lt_s (local.get $found) (i32.const 0)) (then (local.get $end)) (else (call $startOfLine (local.get $found)))))
      (if (local.get $keepsNumbers)
        (then
          (local.set $count (call $countLines (local.get $at) (local.get $start)))
          (memory.fill (local.get $out) (i32.const 10) (local.get $count))
          (local.set $out (i32.add (local.get $out) (local.get $count)))))
      (if (i32.lt_s (local.get $found) (i32.const 0)) (then (return (local.get $out))))
      (local.set $at (call $endOfLine (local.get $found)))
      (loop $copy
        (v128.store (local.get $out) (v128.load (local.get $start)))
        (local.set $out (i32.add (local.get $out) (i32.const 16)))
        (br_if $copy (i32.lt_u (local.tee $start (i32.add (local.get $start) (i32.const 16))) (local.get $at))))
      (local.set $out (i32.sub (local.get $out) (i32.sub (local.get $start) (local.get $at))))
      (br $lines))
    (unreachable)))
