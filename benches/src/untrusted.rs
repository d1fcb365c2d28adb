//! The time and the peak memory to judge each hostile request and schema.

#[path = "../../tests/it/hostile.rs"]
mod hostile;

use graphql_cst::semantic::Schema;
use graphql_cst::{Diagnostic, DiagnosticCode};

use crate::{heap, measure};
use hostile::Shape;

/// Measures the shapes whose name contains `filter`.
pub fn run(filter: &str) {
    let schema = Schema::parse(&hostile::schema());
    assert_eq!(schema.diagnostics(), []);
    table("request", hostile::REQUESTS, filter, |text| schema.validate_text(text));
    table("schema", hostile::SCHEMAS, filter, |text| Schema::parse(text).diagnostics().to_vec());
}

fn table(title: &str, shapes: &[Shape], filter: &str, judge: impl Fn(&str) -> Vec<Diagnostic>) {
    let rows = shapes.iter().filter(|shape| shape.name.contains(filter)).map(|shape| {
        let text = (shape.text)(shape.full_size);
        let (diagnostics, peak) = heap::counting(|| (judge(&text), heap::peak()));
        let times = [(); 3].map(|()| measure::time(|| drop(judge(&text))));
        let cells = vec![
            shape.full_size.to_string(),
            format!("{:.2}", text.len() as f64 / 1e6),
            format!("{:.0}", measure::quantile(&times, 0.5) * 1e3),
            format!("{peak:.0}"),
            verdict(shape, &diagnostics).to_owned(),
        ];
        (shape.name.to_owned(), cells)
    });
    measure::table(title, &["N", "MB", "ms", "peak MiB", "verdict"], rows);
}

fn verdict(shape: &Shape, diagnostics: &[Diagnostic]) -> &'static str {
    let is_refusal = |it: &Diagnostic| it.code() == DiagnosticCode::WorkLimit;
    match shape.breaks {
        None if diagnostics.is_empty() => "valid",
        Some(rule) if diagnostics.iter().any(|it| it.rule() == Some(rule) && !is_refusal(it)) => {
            "invalid"
        }
        _ if diagnostics.iter().any(is_refusal) => "refused",
        _ => panic!("wrong verdict on {}: {:?}", shape.name, diagnostics.first()),
    }
}
