//! Skipping runs of bytes eight at a time. A loop over single bytes would guess wrong at the end of every word.
//!
//! Each test sets the top bit of the first byte that it looks for. The bits of later bytes do not matter.

const ONES: u64 = u64::from_le_bytes([1; 8]);
const TOP_BITS: u64 = ONES << 7;

/// Skips spaces. Like the others, it may stop short in the last seven bytes.
#[inline]
pub(super) fn after_spaces(bytes: &[u8], start: usize) -> usize {
    first_marked(bytes, start, |block| block ^ repeated(b' '))
}

/// Skips the visible ASCII characters other than `;`.
#[inline]
pub(super) fn after_plain_word(bytes: &[u8], start: usize) -> usize {
    let is_past_tilde = |block: u64| (block.wrapping_add(ONES) | block) & TOP_BITS;
    first_marked(bytes, start, |block| {
        less_than(b'!', block) | is_past_tilde(block) | less_than(1, block ^ repeated(b';'))
    })
}

/// Skips to the line feed.
#[inline]
pub(super) fn line_end(bytes: &[u8], start: usize) -> usize {
    first_marked(bytes, start, |block| less_than(1, block ^ repeated(b'\n')))
}

#[inline]
fn first_marked(bytes: &[u8], mut offset: usize, marks: impl Fn(u64) -> u64) -> usize {
    while let Some(&block) = bytes[offset..].first_chunk() {
        match marks(u64::from_le_bytes(block)) {
            0 => offset += block.len(),
            marked => return offset + marked.trailing_zeros() as usize / 8,
        }
    }
    offset
}

const fn repeated(byte: u8) -> u64 {
    ONES * byte as u64
}

const fn less_than(limit: u8, block: u64) -> u64 {
    block.wrapping_sub(repeated(limit)) & !block & TOP_BITS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_stops_at_just_its_own_bytes_wherever_they_stand() {
        for (byte, place) in (0..=u8::MAX).flat_map(|byte| (0..16).map(move |place| (byte, place))) {
            let stops = |skip: fn(&[u8], usize) -> usize, filler: u8| {
                let mut bytes = [filler; 16];
                bytes[place] = byte;
                let found = skip(&bytes, 0);
                assert!(found == place || found == bytes.len());
                found == place
            };
            assert_eq!(stops(after_spaces, b' '), byte != b' ');
            assert_eq!(stops(after_plain_word, b'~'), !byte.is_ascii_graphic() || byte == b';');
            assert_eq!(stops(line_end, 0x0b), byte == b'\n');
        }
    }
}
