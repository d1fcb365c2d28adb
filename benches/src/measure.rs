//! Timing on a noisy machine, and Markdown tables.

use std::time::Instant;

/// How many seconds `work` takes.
pub fn time(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The value below which `share` of the samples lie.
pub fn quantile(samples: &[f64], share: f64) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

/// The median seconds of each job. They take turns, so that noise hits all alike.
pub fn medians(jobs: &[Box<dyn Fn() + '_>]) -> Vec<f64> {
    const ROUNDS: usize = 21;
    let mut samples = vec![Vec::new(); jobs.len()];
    for _ in 0..ROUNDS {
        for (job, samples) in jobs.iter().zip(&mut samples) {
            // An untimed run first, so that no job pays for the heap that another left behind.
            job();
            samples.push(time(job));
        }
    }
    samples.iter().map(|samples| quantile(samples, 0.5)).collect()
}

/// Prints a table whose rows each start with their label.
pub fn table(title: &str, columns: &[&str], rows: impl IntoIterator<Item = (String, Vec<String>)>) {
    println!("| {title} | {} |\n| --- |{}", columns.join(" | "), " ---: |".repeat(columns.len()));
    for (label, cells) in rows {
        println!("| {label} | {} |", cells.join(" | "));
    }
    println!();
}
