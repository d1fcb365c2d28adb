//! Requests and schemas that are made to exhaust a validator's time, memory or stack.
//!
//! The tests judge each at a small size, and `benches/` includes this file to time the full size.

/// A family of texts that grow with one number.
pub struct Shape {
    /// What it is, with `N` for the number.
    pub name: &'static str,
    pub full_size: usize,
    /// A rule that the text breaks, or nothing if it is valid.
    pub breaks: Option<&'static str>,
    pub text: fn(usize) -> String,
}

impl Shape {
    const fn valid(name: &'static str, full_size: usize, text: fn(usize) -> String) -> Self {
        Self { name, full_size, breaks: None, text }
    }

    const fn invalid(
        name: &'static str,
        full_size: usize,
        rule: &'static str,
        text: fn(usize) -> String,
    ) -> Self {
        Self { name, full_size, breaks: Some(rule), text }
    }
}

const MERGING: &str = "OverlappingFieldsCanBeMerged";

/// How many types, fields, arguments and values the wide parts of [`schema`] have.
const WIDTH: usize = 2_000;

/// The schema that [`REQUESTS`] are sent to.
pub fn schema() -> String {
    let vessel = "name(id: Int): String next: Vessel";
    let boats = each(WIDTH, |i| format!("type Boat{i} implements Vessel {{ {vessel} }}"));
    let berths = each(WIDTH, |i| format!("berthNumber{i}: Int"));
    let flags = each(WIDTH, |i| format!("SIGNAL_FLAG_{i}"));
    let members = each(WIDTH, |i| format!("| Boat{i}"));
    format!(
        "type Query {{
           name(id: Int, ids: [Int], data: Json, plans: [Plan], flags: [Flag], all: [Full]): String
           next: Query
           vessel: Vessel
           craft: Craft
           harbour({berths}): Harbour
         }}
         type Subscription {{ name(id: Int): String }}
         interface Vessel {{ {vessel} }}
         union Craft = {members}
         type Harbour {{ {berths} }}
         input Plan {{ {berths} }}
         input Full {{ {required} }}
         enum Flag {{ {flags} }}
         scalar Json
         directive @tag(id: Int) repeatable on FIELD
         {boats}",
        required = berths.replace("Int", "Int!"),
    )
}

/// One line for each number below `count`.
fn each(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|i| line(i) + "\n").collect()
}

/// Fragments `F0` to `F{length}`. `link` is given the number of one and the spread of the next.
fn chain(on: &str, length: usize, link: impl Fn(usize, &str) -> String, end: &str) -> String {
    let body = |i| link(i, &format!("...F{}", i + 1));
    each(length, |i| format!("fragment F{i} on {on} {{ {} }}", body(i)))
        + &format!("fragment F{length} on {on} {{ {end} }}")
}

fn plain_chain(length: usize, end: &str) -> String {
    chain("Query", length, |_, next| format!("name {next}"), end)
}

fn aliased_chain(length: usize, end: &str) -> String {
    chain("Query", length, |i, next| format!("a{i}: name {next}"), end)
}

fn nested_chain(length: usize, end: &str) -> String {
    chain("Query", length, |_, next| format!("next {{ {next} }}"), end)
}

fn variable_chain(length: usize, variable: impl Fn(usize) -> String) -> String {
    chain("Query", length, |i, next| format!("a{i}: name(id: ${}) {next}", variable(i)), "name")
}

fn variables(count: usize) -> String {
    each(count, |i| format!("$v{i}: Int"))
}

fn operations(count: usize, rest: impl Fn(usize) -> String) -> String {
    each(count, |i| format!("query Q{i} {}", rest(i)))
}

fn query(selections: String) -> String {
    format!("{{ {selections} }}\n")
}

/// Each path of `a` and `b` merges another subset of the fragments, so there are 2^`levels`
/// distinct sets of fields, and no cache of sets helps.
fn subsets(levels: usize) -> String {
    let fragment = |level: usize, state: usize| {
        let spread = format!("...L{}S{}", level + 1, state + 1);
        let body = match state {
            _ if level == levels => "name".to_owned(),
            0 => format!("a: next {{ ...L{0}S0 {spread} }} b: next {{ ...L{0}S0 }}", level + 1),
            _ => format!("a: next {{ {spread} }} b: next {{ {spread} }}"),
        };
        format!("fragment L{level}S{state} on Query {{ {body} }}")
    };
    "{ ...L0S0 }".to_owned() + &each(levels + 1, |level| each(level + 1, |it| fragment(level, it)))
}

pub const REQUESTS: &[Shape] = &[
    // Many fields in one set.
    Shape::valid("N fields of one name, equal arguments", 100_000, |n| {
        query("name(id: 1) ".repeat(n))
    }),
    Shape::invalid("N fields of one name, differing arguments", 100_000, MERGING, |n| {
        query(each(n, |i| format!("name(id: {i})")))
    }),
    Shape::valid("N fields of one name, each with another subfield", 100_000, |n| {
        query(each(n, |i| format!("next {{ a{i}: name }}")))
    }),
    Shape::invalid("N small fields of one name after a large one", 100_000, MERGING, |n| {
        let fields = each(n, |i| format!("k{i}: 1"));
        query(format!("name(data: {{ {fields} }}) {}", "name(data: { k0: 1 }) ".repeat(n)))
    }),
    Shape::valid("N inline fragments over 2,000 types", 100_000, |n| {
        let on = |i| format!("... on Boat{0} {{ next {{ name(id: {0}) }} }}", i % WIDTH);
        query(format!("vessel {{ {} }}", each(n, on)))
    }),
    Shape::valid("N fields of an interface beside 2,000 types", 100_000, |n| {
        let shared = each(n, |i| format!("next {{ a{i}: name }}"));
        let own = each(n.min(WIDTH), |i| format!("... on Boat{i} {{ next {{ name }} }}"));
        query(format!("vessel {{ {shared} {own} }}"))
    }),
    Shape::valid("N spreads of an interface in a wide union", 100_000, |n| {
        query(format!("craft {{ {} }}", "... on Vessel { name } ".repeat(n)))
    }),
    Shape::valid("N spreads of one wide fragment", 50_000, |n| {
        query(each(n, |i| format!("a{i}: next {{ name ...Wide }}")))
            + "fragment Wide on Query"
            + &query(each(n, |i| format!("a{i}: name")))
    }),
    Shape::valid("N fragments side by side", 100_000, |n| {
        query(each(n, |i| format!("...F{i}")))
            + &each(n, |i| format!("fragment F{i} on Query {{ name a{i}: name }}"))
    }),
    // Exponential expansion.
    Shape::valid("fragments doubling at each of N levels", 60, |n| {
        "{ ...F0 }".to_owned() + &chain("Query", n, |_, next| format!("{next} {next}"), "name")
    }),
    Shape::valid("doubling, under two aliases", 60, |n| {
        let link = |_, next: &str| format!("a: next {{ {next} }} b: next {{ {next} }}");
        "{ ...F0 }".to_owned() + &chain("Query", n, link, "name")
    }),
    Shape::valid("doubling, under type conditions", 60, |n| {
        let link = |_, next: &str| {
            let field = format!("next {{ {next} }}");
            format!("{field} ... on Boat0 {{ {field} }} ... on Boat1 {{ {field} }}")
        };
        "{ vessel { ...F0 } }".to_owned() + &chain("Vessel", n, link, "name")
    }),
    Shape::valid("doubling, in introspection", 60, |n| {
        let link = |_, next: &str| format!("a: ofType {{ {next} }} b: ofType {{ {next} }}");
        "{ __schema { types { ...F0 } } }".to_owned() + &chain("__Type", n, link, "name")
    }),
    Shape::valid("doubling, in a subscription", 60, |n| {
        "subscription { ...F0 }".to_owned()
            + &chain("Subscription", n, |_, next| format!("{next} {next}"), "name")
    }),
    Shape::valid("another subset of fragments on each path of N levels", 60, subsets),
    // Long chains.
    Shape::valid("a chain of N fragments", 100_000, |n| {
        "{ ...F0 }".to_owned() + &plain_chain(n, "name")
    }),
    Shape::valid("a chain of N fragments, each with another alias", 100_000, |n| {
        "{ ...F0 }".to_owned() + &aliased_chain(n, "name")
    }),
    Shape::valid("a chain of N fragments, each inside a field", 100_000, |n| {
        "{ ...F0 }".to_owned() + &nested_chain(n, "name")
    }),
    Shape::valid("a chain of N fragments, each with its own variable", 100_000, |n| {
        format!("query({}) {{ ...F0 }}", variables(n)) + &variable_chain(n, |i| format!("v{i}"))
    }),
    Shape::invalid("a chain of N fragments, with a conflict at the end", 100_000, MERGING, |n| {
        "{ ...F0 }".to_owned() + &aliased_chain(n, "a0: name(id: 1)")
    }),
    Shape::invalid("two nested chains of N that conflict at the end", 50_000, MERGING, |n| {
        let other = nested_chain(n, "name(id: 1)").replace('F', "G");
        "{ ...F0 ...G0 }".to_owned() + &nested_chain(n, "name") + &other
    }),
    Shape::invalid(
        "a chain of N fragments that no operation uses",
        100_000,
        "NoUnusedFragments",
        |n| "{ name }".to_owned() + &aliased_chain(n, "name"),
    ),
    Shape::invalid(
        "a chain of N fragments to deep introspection",
        100_000,
        "MaxIntrospectionDepth",
        |n| {
            let end = "interfaces { interfaces { interfaces { name } } }";
            "{ __schema { types { ...F0 } } }".to_owned()
                + &chain("__Type", n, |_, next| format!("ofType {{ {next} }}"), end)
        },
    ),
    // Cycles.
    Shape::invalid("a cycle of N fragments", 100_000, "NoFragmentCycles", |n| {
        "{ ...F0 }".to_owned() + &aliased_chain(n, "...F0")
    }),
    Shape::invalid(
        "a cycle of N fragments, each inside a field",
        100_000,
        "NoFragmentCycles",
        |n| "{ ...F0 ...F1 }".to_owned() + &nested_chain(n, "...F0"),
    ),
    Shape::invalid(
        "a cycle of N fragments, each also spreading the first",
        100_000,
        "NoFragmentCycles",
        |n| "{ ...F0 }".to_owned() + &chain("Query", n, |_, next| format!("{next} ...F0"), "name"),
    ),
    Shape::invalid("N fragments that all spread one another", 500, "NoFragmentCycles", |n| {
        let all = each(n, |i| format!("...F{i}"));
        "{ ...F0 }".to_owned() + &each(n, |i| format!("fragment F{i} on Query {{ {all} }}"))
    }),
    // Many operations that share fragments.
    Shape::valid("N operations over a chain of N", 8_000, |n| {
        operations(n, |_| "{ ...F0 }".to_owned()) + &plain_chain(n, "name")
    }),
    Shape::valid("N operations, each entering at another link", 8_000, |n| {
        operations(n, |i| format!("{{ ...F{i} }}")) + &aliased_chain(n, "name")
    }),
    Shape::valid("N operations, each adding a field", 8_000, |n| {
        operations(n, |i| format!("{{ b{i}: name ...F0 }}")) + &aliased_chain(n, "name")
    }),
    Shape::valid("N operations, each repeating a field of the chain", 8_000, |n| {
        operations(n, |i| format!("{{ a{i}: name ...F0 }}")) + &aliased_chain(n, "name")
    }),
    Shape::invalid("N operations, each in conflict with the end", 8_000, MERGING, |n| {
        operations(n, |_| "{ name(id: 1) ...F0 }".to_owned()) + &aliased_chain(n, "name")
    }),
    Shape::valid("N operations, with one variable in every fragment", 8_000, |n| {
        operations(n, |_| "($v: Int) { ...F0 }".to_owned()) + &variable_chain(n, |_| "v".to_owned())
    }),
    Shape::invalid(
        "N operations, with N undefined variables",
        8_000,
        "NoUndefinedVariables",
        |n| operations(n, |_| "{ ...F0 }".to_owned()) + &variable_chain(n, |i| format!("v{i}")),
    ),
    Shape::valid("N operations, as subscriptions", 8_000, |n| {
        each(n, |i| format!("subscription S{i} {{ ...F0 }}"))
            + &chain("Subscription", n, |_, next| format!("name {next}"), "name")
    }),
    Shape::valid("N operations, as introspection", 8_000, |n| {
        operations(n, |_| "{ __schema { types { ...F0 } } }".to_owned())
            + &chain("__Type", n, |_, next| format!("name {next}"), "name")
    }),
    // Long lists of arguments, variables, directives and values.
    Shape::invalid("N unknown arguments", 20_000, "KnownArgumentNames", |n| {
        query(format!("name({})", each(n, |i| format!("k{i}: 1"))))
    }),
    Shape::invalid(
        "N unknown arguments on two fields, in opposite orders",
        20_000,
        "KnownArgumentNames",
        |n| {
            let forwards = each(n, |i| format!("k{i}: 1"));
            query(format!("name({forwards}) name({})", each(n, |i| format!("k{}: 1", n - 1 - i))))
        },
    ),
    Shape::invalid("N arguments of one name", 20_000, "UniqueArgumentNames", |n| {
        query(format!("name({})", "id: 1 ".repeat(n)))
    }),
    Shape::valid("N variables", 100_000, |n| {
        format!("query({}) {{ name(ids: [{}]) }}", variables(n), each(n, |i| format!("$v{i}")))
    }),
    Shape::valid("N directives on one field", 100_000, |n| {
        query(format!("name {}", "@tag(id: 1) ".repeat(n)))
    }),
    Shape::valid("two objects of N fields, in opposite orders", 100_000, |n| {
        let forwards = each(n, |i| format!("k{i}: 1"));
        let backwards = each(n, |i| format!("k{}: 1", n - 1 - i));
        query(format!("name(data: {{ {forwards} }}) name(data: {{ {backwards} }})"))
    }),
    Shape::valid("N objects of a type with 2,000 optional fields", 100_000, |n| {
        query(format!("name(plans: [{}])", "{ berthNumber1999: 1 } ".repeat(n)))
    }),
    Shape::invalid("N objects that lack 2,000 fields", 100_000, "ValuesOfCorrectType", |n| {
        query(format!("name(all: [{}])", "{} ".repeat(n)))
    }),
    Shape::valid("N fields that have 2,000 optional arguments", 100_000, |n| {
        query("harbour(berthNumber1999: 1) { berthNumber1999 } ".repeat(n))
    }),
    Shape::valid("N queries nested 250 deep, twice over", 400, |n| {
        let nested = "next { ".repeat(250) + "name" + &" }".repeat(250);
        operations(n, |_| format!("{{ {nested} {nested} }}"))
    }),
    Shape::valid("N equal values nested 250 deep", 400, |n| {
        query(format!("name(data: {}1{}) ", "{ k: [".repeat(125), "] }".repeat(125)).repeat(n))
    }),
    // Names that each call for a suggestion, among thousands of near candidates.
    Shape::invalid("N misspelt fields", 100_000, "FieldsOnCorrectType", |n| {
        query(format!("harbour {{ {} }}", each(n, |i| format!("berthNumbr{i}"))))
    }),
    Shape::invalid("N misspelt enum values", 100_000, "ValuesOfCorrectType", |n| {
        query(format!("name(flags: [{}])", each(n, |i| format!("SIGNAL_FLG_{i}"))))
    }),
    Shape::invalid("N misspelt types", 100_000, "KnownTypeNames", |n| {
        query(each(n, |i| format!("... on Bot{i} {{ name }}")))
    }),
    Shape::invalid("N misspelt fragments among N", 50_000, "KnownFragmentNames", |n| {
        query(each(n, |i| format!("...Timetable{i} ...Timetabel{i}")))
            + &each(n, |i| format!("fragment Timetable{i} on Query {{ name }}"))
    }),
    Shape::invalid("N misspelt variables among N", 50_000, "NoUndefinedVariables", |n| {
        let uses = each(n, |i| format!("$v{i} $w{i}"));
        format!("query({}) {{ name(ids: [{uses}]) }}", variables(n))
    }),
    Shape::invalid("a misspelt name of N letters", 1_000_000, "KnownFragmentNames", |n| {
        format!("{{ ...A{0}A }} fragment B{0}B on Query {{ name }}", "x".repeat(n))
    }),
    Shape::invalid("N errors about a name of N letters", 100_000, "NoUndefinedVariables", |n| {
        format!("query Q{} {{ name(ids: [{}]) }}", "x".repeat(n), each(n, |i| format!("$v{i}")))
    }),
];

const ROOT: &str = "type Query { name: String }\n";

pub const SCHEMAS: &[Shape] = &[
    Shape::valid("a type of N fields that implements them all", 100_000, |n| {
        let fields = each(n, |i| format!("f{i}: Int"));
        format!("interface Wide {{ {fields} }} type Query implements Wide {{ {fields} }}")
    }),
    Shape::valid("N extensions of one type", 100_000, |n| {
        each(n, |i| format!("extend type Query {{ f{i}: Int }}")) + ROOT
    }),
    Shape::valid("a type that implements N interfaces", 50_000, |n| {
        format!("type Query implements {} {{ f: Int }}", each(n, |i| format!("& I{i}")))
            + &each(n, |i| format!("interface I{i} {{ f: Int }}"))
    }),
    Shape::valid("a union of N types", 100_000, |n| {
        format!("{ROOT} union All = {}", each(n, |i| format!("| T{i}")))
            + &each(n, |i| format!("type T{i} {{ f: Int }}"))
    }),
    Shape::valid("a chain of N required input objects", 100_000, |n| {
        each(n, |i| format!("input I{i} {{ next: I{}! }}", i + 1))
            + &format!("input I{n} {{ end: Int }} {ROOT}")
    }),
    Shape::invalid("a cycle of N required input objects", 100_000, "Schema", |n| {
        each(n, |i| format!("input I{i} {{ next: I{}! first: I0! }}", (i + 1) % n)) + ROOT
    }),
    Shape::invalid("a cycle of N default values", 100_000, "Schema", |n| {
        each(n, |i| format!("input I{i} {{ next: I{} = {{}} }}", (i + 1) % n)) + ROOT
    }),
    Shape::invalid("N misspelt types among N", 50_000, "KnownTypeNames", |n| {
        each(n, |i| format!("type Ferry{i} {{ f: Fery{i} }}")) + ROOT
    }),
    Shape::invalid("N types that lack an interface's N fields", 20_000, "Schema", |n| {
        format!("{ROOT} interface Wide {{ {} }}", each(n, |i| format!("f{i}: Int")))
            + &each(n, |i| format!("type T{i} implements Wide {{ g: Int }}"))
    }),
];
