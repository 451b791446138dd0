//! As much JSON as `JSON.stringify` makes of a chain. 2.1 is a 2 with the tag 1.
use crate::value::Value::{self, *};
use itertools::Itertools;
use std::fmt::{self, Display};
use std::iter::Peekable;
use std::str::Chars;

const ESCAPES: [(char, char); 4] = [('n', '\n'), ('r', '\r'), ('t', '\t'), ('f', '\x0c')];

pub fn parse(line: &str) -> Value {
    read(&mut line.chars().peekable())
}

fn read(input: &mut Peekable<Chars>) -> Value {
    if input.next_if_eq(&'[').is_some() {
        let mut items = Vec::new();
        while input.next_if_eq(&']').is_none() {
            items.push(read(input));
            input.next_if_eq(&',');
        }
        return List(items);
    }
    if input.next_if_eq(&'"').is_some() {
        let escaped: String = input.take_while(|&char| char != '"').collect();
        let text = ESCAPES.iter().fold(escaped.replace("\\u000b", "\x0b"), |text, (name, char)| {
            text.replace(&format!("\\{name}"), &char.to_string())
        });
        return if text == "NaN" { Nan } else { Text(text) };
    }
    let word: String = input.peeking_take_while(|char| !",]".contains(*char)).collect();
    let number = |digits: &str| digits.parse().expect("a whole number");
    match word.split_once('.') {
        Some((n, tag)) => Tagged(number(n), number(tag)),
        None if word == "null" => Null,
        None => Int(number(&word)),
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Null => write!(out, "null"),
            Nan => write!(out, "\"NaN\""),
            Int(n) => write!(out, "{n}"),
            Tagged(n, tag) => write!(out, "{n}.{tag}"),
            List(items) => write!(out, "[{}]", items.iter().join(",")),
            Text(text) => {
                let escaped = ESCAPES.iter().fold(text.replace('\x0b', "\\u000b"), |text, pair| {
                    text.replace(pair.1, &format!("\\{}", pair.0))
                });
                write!(out, "\"{escaped}\"")
            }
        }
    }
}
