//! Line drawings in SVG.

use std::process::ExitCode;

const WIDTH: f64 = 640.0;
pub const BLUE: &str = "#0072b2";
pub const ORANGE: &str = "#d55e00";
pub const GREY: &str = "#999";

/// y points up.
pub struct Picture {
    top_left: [f64; 2],
    scale: f64,
    svg: String,
}

impl Picture {
    pub fn new([left, right]: [f64; 2], [bottom, top]: [f64; 2]) -> Self {
        let scale = WIDTH / (right - left);
        let height = (top - bottom) * scale;
        let svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {WIDTH} {height:.0}' font-family='sans-serif' \
             font-size='14' stroke-linejoin='round' stroke-linecap='round'>\n<rect width='100%' height='100%' fill='white'/>\n"
        );
        Self { top_left: [left, top], scale, svg }
    }

    fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [(x - self.top_left[0]) * self.scale, (self.top_left[1] - y) * self.scale]
    }

    /// Two equal points make a dot.
    pub fn line(&mut self, colour: &str, width: f64, points: impl IntoIterator<Item = [f64; 2]>) {
        let points =
            points.into_iter().map(|it| self.place(it)).map(|[x, y]| format!("{x:.1},{y:.1}"));
        let points = points.collect::<Vec<String>>().join(" ");
        self.svg += &format!(
            "<polyline points='{points}' fill='none' stroke='{colour}' stroke-width='{width}'/>\n"
        );
    }

    pub fn label(&mut self, colour: &str, at: [f64; 2], text: &str) {
        let [x, y] = self.place(at);
        self.svg += &format!(
            "<text x='{x:.0}' y='{y:.0}' fill='{colour}' text-anchor='middle'>{text}</text>\n"
        );
    }

    /// Writes to the path that is the program's argument, if it has one.
    pub fn save(self) -> ExitCode {
        let Some(path) = std::env::args_os().nth(1).map(std::path::PathBuf::from) else {
            println!("For a picture, pass the name of an .svg file.");
            return ExitCode::SUCCESS;
        };
        let written = match path.extension().is_some_and(|it| it.eq_ignore_ascii_case("svg")) {
            true => std::fs::write(&path, self.svg + "</svg>\n").map_err(|error| error.to_string()),
            false => Err("the name must end in .svg".to_owned()),
        };
        written
            .inspect_err(|error| eprintln!("error: cannot write {}: {error}", path.display()))
            .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
    }
}
