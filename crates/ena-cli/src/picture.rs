//! A rectangle of a net as SVG. Its zeros are marked, which shows their lattice.

use std::path::Path;

use anyhow::{Context, Result};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::answer::Rectangle;

/// Longer terms, or more of them, are drawn as dots.
const LONGEST_LABEL: usize = 16;
const MOST_LABELS: usize = 2500;
/// A longer caption loses its middle.
const LONGEST_CAPTION: usize = 100;
/// The width of a character, in pixels.
const CHARACTER: i32 = 8;
const LINE: i32 = 20;
const ZERO: RGBColor = RGBColor(213, 94, 0);
const FAINT: RGBColor = RGBColor(130, 130, 130);

pub fn save(rectangle: &Rectangle, captions: &[String], path: &Path) -> Result<()> {
    let written = std::fs::write(path, draw(rectangle, captions)?);
    written.with_context(|| format!("--svg: cannot write {}", path.display()))
}

fn draw(Rectangle { from, rows }: &Rectangle, captions: &[String]) -> Result<String> {
    let size = [rows.len(), rows[0].len()];
    let longest = rows
        .iter()
        .flatten()
        .map(|term| term.text.chars().count())
        .max()
        .unwrap_or(0);
    let is_labelled = longest <= LONGEST_LABEL && size[0] * size[1] <= MOST_LABELS;
    let (width, height) = match is_labelled {
        true => ((longest as i32 + 2).max(4) * CHARACTER, 28),
        false => (12, 12),
    };

    // A long index is named by its distance from the first.
    let index = |axis: usize, offset: usize| {
        let text = (&from[axis] + offset).to_string();
        if text.len() <= LONGEST_LABEL {
            text
        } else {
            format!("first+{offset}")
        }
    };
    let index_width = |axis| {
        let longest = index(axis, 0).len().max(index(axis, size[axis] - 1).len());
        (longest as i32 + 2) * CHARACTER
    };
    let (left, top) = (
        index_width(0).max(index_width(1)) + CHARACTER,
        56 + LINE * captions.len() as i32,
    );
    let at = |i: usize, j: usize| {
        (
            left + j as i32 * width + width / 2,
            top + i as i32 * height + height / 2,
        )
    };

    let title = "W(i,j): i down, j across; zeros are marked";
    let captions = captions
        .iter()
        .map(|caption| crate::abridged(caption, LONGEST_CAPTION));
    let heading: Vec<_> = [title.into()].into_iter().chain(captions).collect();
    let widest = heading
        .iter()
        .map(|line| line.chars().count())
        .max()
        .unwrap_or(0);
    let (right, bottom) = at(size[0], size[1]);
    let right = (right + index_width(1) / 2).max((widest as i32 + 2) * CHARACTER);
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (right as u32, bottom as u32 + 8))
            .into_drawing_area();
        let write = |text: &str, place, colour: &RGBColor, side| {
            let style = ("monospace", 16)
                .into_font()
                .color(colour)
                .pos(Pos::new(side, VPos::Center));
            area.draw(&Text::new(text, place, style))
        };
        area.fill(&WHITE)?;
        for (line, place) in heading.iter().zip(0..) {
            write(line, (CHARACTER, 16 + LINE * place), &BLACK, HPos::Left)?;
        }
        for j in (0..size[1]).step_by((index_width(1) as usize).div_ceil(width as usize)) {
            write(&index(1, j), (at(0, j).0, top - 12), &FAINT, HPos::Center)?;
        }
        for i in (0..size[0]).step_by(if is_labelled { 1 } else { 2 }) {
            write(
                &index(0, i),
                (left - CHARACTER, at(i, 0).1),
                &FAINT,
                HPos::Right,
            )?;
        }
        for (i, row) in rows.iter().enumerate() {
            for (j, term) in row.iter().enumerate() {
                let is_zero = term.text == "0";
                if is_zero {
                    area.draw(&Circle::new(at(i, j), height / 2 - 1, ZERO.filled()))?;
                }
                if is_labelled {
                    write(
                        &term.text,
                        at(i, j),
                        if is_zero { &WHITE } else { &BLACK },
                        HPos::Center,
                    )?;
                } else if !is_zero {
                    let (x, y) = at(i, j);
                    area.draw(&plotters::element::Rectangle::new(
                        [(x - 1, y - 1), (x + 1, y + 1)],
                        FAINT.filled(),
                    ))?;
                }
            }
        }
        area.present()?;
    }
    Ok(svg)
}
