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
const HEADING: i32 = 44;

const INK: RGBColor = RGBColor(0x1f, 0x23, 0x28);
const FAINT: RGBColor = RGBColor(0x59, 0x63, 0x6e);
const PALE: RGBColor = RGBColor(0xea, 0xee, 0xf2);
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
    /// From the top.
    pub rows: Vec<Row>,
}

/// A label of up to 52 characters, and ratios for the first series or for all. A row without any
/// is a heading, and those under it have a scale of their own.
pub type Row = (String, Vec<f64>);

fn pitch((_, ratios): &Row) -> i32 {
    match ratios.len() {
        0 => HEADING,
        bars => BAR * bars as i32 + GAP,
    }
}

fn height(rows: &[Row]) -> i32 {
    rows.iter().map(pitch).sum()
}

impl Chart {
    /// The SVG file. It has a white ground, so that it reads on dark pages too.
    pub fn svg(&self) -> Result<String> {
        ensure!(
            !self.rows.is_empty(),
            "nothing that was timed is in the chart"
        );
        let bottom = TOP + height(&self.rows);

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

            let mut top = TOP;
            for section in self.rows.chunk_by(|_, next| !next.1.is_empty()) {
                let ratios = section.iter().flat_map(|row| &row.1);
                let scale = f64::from(LONGEST) / ratios.fold(1.0, |a, &b| b.max(a));
                let x_of = |ratio: f64| AXIS + (ratio * scale).round() as i32;
                let line = [top - GAP / 2, top + height(section) - GAP / 2].map(|y| (x_of(1.0), y));
                area.draw(&PathElement::new(line, FAINT))?;
                if top == TOP {
                    text("equal", (line[0].0, TOP - 16), 16, &FAINT, HPos::Center)?;
                }
                for row @ (label, ratios) in section {
                    let end = top + pitch(row) - GAP;
                    let middle = (top + end) / 2;
                    if ratios.is_empty() {
                        fill([(MARGIN, top), (WIDTH - MARGIN, end)], &PALE)?;
                        text(label, (MARGIN + 8, middle), 19, &INK, HPos::Left)?;
                    } else {
                        text(label, (AXIS - 10, middle), 16, &INK, HPos::Right)?;
                    }
                    let places = COLOURS.iter().cycle().zip((top..).step_by(BAR as usize));
                    for (&ratio, (colour, y)) in ratios.iter().zip(places) {
                        let (x, figure) = (x_of(ratio), three_figures(ratio));
                        // The figure gets a ground of its own, in case it crosses the line.
                        fill([(x + 4, y), (x + 46, y + BAR - 2)], &WHITE)?;
                        fill([(AXIS, y), (x, y + BAR - 2)], colour)?;
                        text(&figure, (x + 6, y + BAR / 2), 16, &INK, HPos::Left)?;
                    }
                    top += pitch(row);
                }
            }
            area.present()?;
        }
        Ok(svg)
    }
}
