//! The times in Cai, Hu, Yao and Zhao, *The Elliptic Net Algorithm Revisited* (arXiv 2109.07050).

/// Where they were taken.
pub const MACHINE: &str = "an Intel Core i7-8550U, in C on RELIC 0.5.0";

/// One table of times.
pub struct Table {
    pub title: &'static str,
    /// The row that the others are divided by, and its short name.
    pub unit: (usize, &'static str),
    /// Thousands of cycles, and milliseconds.
    pub rows: &'static [(u32, f64)],
}

/// The rows are those of `ena_pairing::paper::Variant::ALL`, then Miller's algorithm.
pub const BLS12_381: Table = Table {
    title: "Table 3: the BLS12-381 pairing",
    unit: (12, "Miller"),
    rows: &[
        (25_524, 12.81),
        (24_599, 12.35),
        (23_508, 11.80),
        (22_586, 11.34),
        (23_554, 11.82),
        (22_722, 11.41),
        (4_890, 2.45),
        (4_463, 2.24),
        (4_749, 2.38),
        (4_325, 2.17),
        (4_575, 2.30),
        (4_315, 2.16),
        (3_123, 1.57),
    ],
};

/// In the same order.
pub const KSS18_676: Table = Table {
    title: "Table 4: the KSS18-676 pairing",
    unit: (12, "Miller"),
    rows: &[
        (136_542, 68.54),
        (132_700, 66.61),
        (122_629, 61.56),
        (119_991, 60.23),
        (122_681, 61.59),
        (120_686, 60.58),
        (40_949, 20.56),
        (39_440, 19.80),
        (40_676, 20.42),
        (39_276, 19.72),
        (40_291, 20.23),
        (38_904, 19.53),
        (17_149, 8.61),
    ],
};

/// The rows are those of `ena_scalarmul::paper::Variant::ALL`.
pub const P521: Table = Table {
    title: "Table 5: a P-521 multiple",
    unit: (0, "Rao"),
    rows: &[(5_097, 2.56), (4_844, 2.43), (4_920, 2.47), (4_530, 2.27)],
};

/// In the same order.
pub const P384: Table = Table {
    title: "Table 6: a P-384 multiple",
    unit: (0, "Rao"),
    rows: &[(2_329, 1.17), (2_208, 1.11), (2_234, 1.12), (1_980, 0.99)],
};

/// The processor's counter ran at 1.992 GHz, so a slip in copying either column shows.
#[test]
fn cycles_and_milliseconds_agree() {
    for table in [BLS12_381, KSS18_676, P521, P384] {
        for &(cycles, milliseconds) in table.rows {
            let error = f64::from(cycles) / 1992.0 - milliseconds;
            assert!(error.abs() < 0.01, "{}: {cycles}", table.title);
        }
    }
}
