"use strict";
// Puts our words into the reader's language. The page carries the translation of every text that is given in double quotes here.

const WORDS = new Map(Object.entries(JSON.parse(document.getElementById("words")?.textContent ?? "{}")));

// {0} stands for the first value. What follows a bar tells the senses of a word apart, and is not shown.
const say = (text, ...values) => (WORDS.get(text) ?? text.split("|")[0]).replace(/\{(\d)\}/g, (_, index) => values[index]);
