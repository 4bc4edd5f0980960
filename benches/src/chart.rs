//! A chart of ratios as horizontal bars, with a line at 1.

use anyhow::{Result, ensure};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::timing::three_figures;

const WIDTH: i32 = 860;
const MARGIN: i32 = 20;
/// Where the bars begin, and how long the longest is.
const AXIS: i32 = 370;
const LONGEST: i32 = 420;
const TOP: i32 = 84;
const BAR: i32 = 18;
const GAP: i32 = 12;

const INK: RGBColor = RGBColor(0x1f, 0x23, 0x28);
const FAINT: RGBColor = RGBColor(0x59, 0x63, 0x6e);
/// Told apart under the common kinds of colour blindness.
const COLOURS: [RGBColor; 3] = [
    RGBColor(0x00, 0x72, 0xb2),
    RGBColor(0xe6, 0x9f, 0x00),
    RGBColor(0x00, 0x9e, 0x73),
];

/// What to draw.
pub struct Chart {
    /// The line above.
    pub title: String,
    /// The line below.
    pub note: String,
    /// The name of each colour.
    pub series: Vec<String>,
    /// A label of up to 50 characters, and a ratio for each series.
    pub rows: Vec<(String, Vec<f64>)>,
}

impl Chart {
    /// The SVG file. It has a white ground, so that it reads on dark pages too.
    pub fn svg(&self) -> Result<String> {
        ensure!(
            !self.rows.is_empty(),
            "nothing that was timed is in the chart"
        );
        let pitch = BAR * self.series.len() as i32 + GAP;
        let bottom = TOP + pitch * self.rows.len() as i32;
        let greatest = self
            .rows
            .iter()
            .flat_map(|row| &row.1)
            .fold(1.0, |a, &b| b.max(a));
        let x_of = |ratio: f64| AXIS + (ratio / greatest * f64::from(LONGEST)).round() as i32;

        let mut svg = String::new();
        {
            let size = (WIDTH as u32, bottom as u32 + 44);
            let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            let text = |text: &str, at, size: i32, colour, side| {
                let style = ("sans-serif", size).into_font().color(colour);
                area.draw_text(text, &style.pos(Pos::new(side, VPos::Center)), at)
            };
            let fill =
                |corners, colour: &RGBColor| area.draw(&Rectangle::new(corners, colour.filled()));
            area.fill(&WHITE)?;
            text(&self.title, (MARGIN, 26), 22, &INK, HPos::Left)?;
            text(&self.note, (MARGIN, bottom + 24), 15, &FAINT, HPos::Left)?;
            for ((name, colour), x) in self
                .series
                .iter()
                .zip(COLOURS.iter().cycle())
                .zip((MARGIN..).step_by(150))
            {
                fill([(x, 50), (x + 14, 64)], colour)?;
                text(name, (x + 20, 58), 16, &INK, HPos::Left)?;
            }

            let one = x_of(1.0);
            area.draw(&PathElement::new([(one, TOP - GAP), (one, bottom)], FAINT))?;
            text("equal", (one, TOP - GAP - 10), 16, &FAINT, HPos::Center)?;
            for ((label, ratios), top) in self.rows.iter().zip((TOP..).step_by(pitch as usize)) {
                text(
                    label,
                    (AXIS - 10, top + (pitch - GAP) / 2),
                    16,
                    &INK,
                    HPos::Right,
                )?;
                for ((&ratio, colour), y) in ratios
                    .iter()
                    .zip(COLOURS.iter().cycle())
                    .zip((top..).step_by(BAR as usize))
                {
                    let end = x_of(ratio);
                    // The figure gets a ground of its own, in case it crosses the line.
                    fill([(end, y), (end + 46, y + BAR - 2)], &WHITE)?;
                    fill([(AXIS, y), (end, y + BAR - 2)], colour)?;
                    text(
                        &three_figures(ratio),
                        (end + 6, y + BAR / 2),
                        16,
                        &INK,
                        HPos::Left,
                    )?;
                }
            }
            area.present()?;
        }
        Ok(svg)
    }
}
