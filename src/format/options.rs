//! Prettier's options for GraphQL, with its defaults.

crate::syntax::settings! {
    /// How to format.
    ///
    /// ```
    /// let options = graphql_cst::format::FormatOptions::default().with_print_width(100);
    /// assert_eq!(options.tab_width, 2);
    /// ```
    FormatOptions {
        /// The columns that a line should fit: 80. A wide character takes two.
        print_width / with_print_width: u32 = 80,
        /// The columns of one level of indentation: 2.
        tab_width / with_tab_width: u8 = 2,
        /// Indents with tabs. Off by default.
        use_tabs / with_use_tabs: bool = false,
        /// Writes `{ a: 1 }` and not `{a: 1}`. On by default.
        bracket_spacing / with_bracket_spacing: bool = true,
        /// What ends a line: `\n` by default.
        line_ending / with_line_ending: LineEnding = LineEnding::Lf,
    }
}

/// What ends each line of the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineEnding {
    /// `\n`
    Lf,
    /// `\r\n`
    CrLf,
    /// `\r`
    Cr,
    /// Whatever ends the first line of the input.
    Auto,
}

impl FormatOptions {
    /// The same options, with no [`LineEnding::Auto`].
    pub(super) fn resolved(self, text: &str) -> Self {
        self.with_line_ending(
            match (self.line_ending, crate::lexer::string::first_line_ending(text)) {
                (LineEnding::Auto, Some("\r\n")) => LineEnding::CrLf,
                (LineEnding::Auto, Some("\r")) => LineEnding::Cr,
                (LineEnding::Auto, _) => LineEnding::Lf,
                (chosen, _) => chosen,
            },
        )
    }

    pub(super) fn newline(self) -> &'static str {
        match self.line_ending {
            LineEnding::CrLf => "\r\n",
            LineEnding::Cr => "\r",
            LineEnding::Lf | LineEnding::Auto => "\n",
        }
    }
}
