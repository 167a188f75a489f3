//! Answers each line of standard input, a JSON array of questions, with an array of answers.
//! A question is `[kind, zone, pattern, value]`, and null answers one that chrono refuses.

use std::fmt::Write;
use std::io::stdin;

use chrono::format::{parse, Item, ParseErrorKind, Parsed, StrftimeItems};
use chrono::{DateTime, NaiveDate, Offset, TimeZone};
use chrono_tz::Tz;
use serde_json::{json, Value};

fn print(zone: Tz, pattern: &str, micros: i64) -> Option<Value> {
    let moment = DateTime::from_timestamp_micros(micros)?.with_timezone(&zone);
    let mut text = String::new();
    write!(text, "{}", moment.format(pattern)).ok()?;
    Some(json!(text))
}

/// chrono accepts some texts before it reaches a bad specifier, so the pattern is checked first.
fn read_fields(pattern: &str, text: &str) -> Option<Parsed> {
    if StrftimeItems::new(pattern).any(|item| item == Item::Error) {
        return None;
    }
    let mut fields = Parsed::new();
    parse(&mut fields, text, StrftimeItems::new(pattern)).ok()?;
    Some(fields)
}

fn read_date(pattern: &str, text: &str) -> Option<Value> {
    let date = read_fields(pattern, text)?.to_naive_date().ok()?;
    Some(json!((date - NaiveDate::default()).num_days()))
}

/// Microseconds since 1970, or why the fields name no instant.
fn read_timestamp(zone: Tz, pattern: &str, text: &str) -> Option<Value> {
    let mut fields = read_fields(pattern, text)?;
    if let (Some(seconds), None) = (fields.timestamp(), fields.offset()) {
        let offset = zone.timestamp_opt(seconds, 0).single()?.offset().fix();
        fields.set_offset(offset.local_minus_utc().into()).ok()?;
    }
    let wall = match fields.to_naive_datetime_with_offset(fields.offset().unwrap_or(0)) {
        Ok(wall) => wall,
        Err(error) if error.kind() == ParseErrorKind::NotEnough => return Some(json!("partial")),
        Err(_) => return None,
    };
    if fields.offset().is_some() {
        return Some(json!(fields.to_datetime().ok()?.timestamp_micros()));
    }
    Some(match zone.from_local_datetime(&wall).earliest() {
        Some(moment) => json!(moment.timestamp_micros()),
        None => json!("skipped"),
    })
}

fn answer(question: &Value) -> Option<Value> {
    let zone: Option<Tz> = question[1].as_str()?.parse().ok();
    let (pattern, value) = (question[2].as_str()?, &question[3]);
    match question[0].as_str()? {
        "print" => print(zone?, pattern, value.as_i64()?),
        "date" => read_date(pattern, value.as_str()?),
        "timestamp" => read_timestamp(zone?, pattern, value.as_str()?),
        _ => Some(json!(chrono_tz::IANA_TZDB_VERSION)),
    }
}

fn main() {
    for line in stdin().lines() {
        let questions: Vec<Value> = serde_json::from_str(&line.expect("a line")).expect("an array");
        println!(
            "{}",
            json!(questions.iter().map(answer).collect::<Vec<_>>())
        );
    }
}
