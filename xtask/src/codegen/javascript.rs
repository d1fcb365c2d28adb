//! The two ends of the tape on which an AST crosses into JavaScript: the Rust that writes each
//! node, and the JavaScript that builds its object. `src/ast/tape.rs` describes the format.
//!
//! Both come from one list of a node's properties, so they cannot disagree. The objects are those
//! of `Document::to_graphql_js_json`, key for key, and added syntax is named as it is there.

use std::collections::BTreeSet;

use heck::ToLowerCamelCase;

use super::each;
use crate::model::ast::{Ast, Field, Source, Struct, Type};
use crate::model::grammar::Count;

/// The structs that are no node of graphql-js. `tape.rs` writes all but the last, which no
/// document holds.
const NOT_NODES: [&str; 4] =
    ["NamedTypeAnnotation", "ListTypeAnnotation", "TypeCondition", "SchemaCoordinate"];

/// The lists that graphql-js has even when they are empty.
const KEPT_WHEN_EMPTY: [(&str, &str); 6] = [
    ("Document", "definitions"),
    ("SelectionSet", "selections"),
    ("ListValue", "values"),
    ("ObjectValue", "fields"),
    ("SchemaDefinition", "root_operations"),
    ("DirectiveDefinition", "locations"),
];

/// The engine allocates an object literal at once and at its final size, so each combination of
/// optional properties has its own. Those past this many are spread in, to bound the code's size.
const MOST_SWITCHED: usize = 4;

/// One property of a JavaScript node, other than `kind` and `loc`.
struct Property {
    key: String,
    /// The Rust condition under which the node has it, unless it always does.
    condition: Option<String>,
    /// The Rust statement that writes it.
    write: String,
    value: Value,
}

enum Value {
    Text,
    Boolean,
    True,
    /// What the function `read{0}` builds.
    Node(String),
    List(String),
}

impl Value {
    fn read(&self) -> String {
        match self {
            Self::Text => "tape.text()".to_owned(),
            Self::Boolean => "tape.word() === 1".to_owned(),
            Self::True => "true".to_owned(),
            Self::Node(name) => format!("read{name}(tape)"),
            Self::List(name) => format!("readListOf{name}(tape)"),
        }
    }
}

fn nodes<'a, 'g>(ast: &'a Ast<'g>) -> impl Iterator<Item = &'a Struct<'g>> {
    ast.structs.iter().filter(|node| !NOT_NODES.contains(&node.name))
}

fn kind<'g>(node: &Struct<'g>) -> &'g str {
    match node.name {
        "DirectiveAnnotation" => "Directive",
        "RootOperationTypeDefinition" => "OperationTypeDefinition",
        "DirectiveLocation" => "Name",
        name => name,
    }
}

/// In the order of graphql-js, and then the added ones.
fn properties(node: &Struct<'_>) -> Vec<Property> {
    let is_added = |field: &Field| field.is_added || node.rule.is_added();
    // graphql-js has a number's digits, and not its value.
    let is_number = |field: &Field| matches!(&field.ty, Type::Primitive(it) if it != "bool");
    let mut fields: Vec<_> =
        node.fields.iter().filter(|it| it.is_semantic() && !is_number(it)).collect();
    fields.sort_by_key(|it| (is_added(it), is_added(it) || it.name != "operation_type"));
    fields.into_iter().map(|field| property(node.name, field, is_added(field))).collect()
}

fn property(owner: &str, field: &Field, is_added: bool) -> Property {
    let name = field.name.as_str();
    // The key, and the reader where graphql-js has another node than we do.
    let (key, reader) = match (owner, name) {
        _ if is_added => (name, None),
        (_, "raw") => ("value", None),
        (_, "operation_type") => ("operation", None),
        (_, "root_operations") => ("operationTypes", None),
        (_, "var_type" | "field_type" | "value_type") => ("type", None),
        (_, "named_type") => ("type", Some("NamedType")),
        (_, "implements_interfaces") => ("interfaces", Some("NamedType")),
        (_, "members") => ("types", Some("NamedType")),
        (_, "variable") => (name, Some("DeclaredVariable")),
        ("FragmentSpread", "arguments") => (name, Some("FragmentArgument")),
        _ => (name, None),
    };
    let (condition, write, value) = match &field.ty {
        Type::Str => (None, format!("tape.text(&self.{name});"), Value::Text),
        Type::Word(_) => (None, format!("tape.text(self.{name}.as_str());"), Value::Text),
        Type::Primitive(_) if is_added && matches!(field.source, Source::Flag(_)) => {
            (Some(format!("self.{name}")), String::new(), Value::True)
        }
        Type::Primitive(_) => (None, format!("tape.word(self.{name}.into());"), Value::Boolean),
        Type::Node(ty) | Type::Boxed(ty) => {
            let reader = reader.unwrap_or(if ty == "TypeCondition" { "NamedType" } else { ty });
            children(owner, field, reader.to_owned())
        }
        other => unreachable!("only a type annotation has a field of the type {other:?}"),
    };
    Property { key: key.to_lower_camel_case(), condition, write, value }
}

/// The condition, the statement and the value of a field that holds nodes.
fn children(owner: &str, field: &Field, reader: String) -> (Option<String>, String, Value) {
    let name = field.name.as_str();
    let is_name = matches!(&field.ty, Type::Node(ty) if ty == "Name");
    let write = if is_name && reader == "NamedType" { "named_type" } else { "Write::write" };
    match field.count {
        Count::One => {
            let write = match reader.as_str() {
                "DeclaredVariable" => format!("tape.wrapped(&self.{name}, self.{name}_span);"),
                _ if write == "named_type" => format!("named_type(&self.{name}, tape);"),
                _ => format!("self.{name}.write(tape);"),
            };
            (None, write, Value::Node(reader))
        }
        Count::Optional => (
            Some(format!("self.{name}.is_some()")),
            format!("self.{name}.write(tape);"),
            Value::Node(reader),
        ),
        Count::Many if KEPT_WHEN_EMPTY.contains(&(owner, name)) => {
            (None, format!("tape.list(&self.{name}, {write});"), Value::List(reader))
        }
        Count::Many => (
            Some(format!("!self.{name}.is_empty()")),
            format!("tape.optional_list(&self.{name}, {write});"),
            Value::List(reader),
        ),
    }
}

/// The Rust that writes each node.
pub fn generate_writer(ast: &Ast<'_>) -> String {
    let implement = |name: &str, body: String| {
        format!(
            "impl Write for {name}<'_> {{ fn write(&self, tape: &mut Tape<'_>) {{ {body} }} }}\n\n"
        )
    };
    let enums = each(ast.enums.iter().filter(|node| node.name != "TypeAnnotation"), |node| {
        let arms = each(node.variants.iter().enumerate(), |(index, (variant, _))| {
            format!("Self::{variant}(node) => tape.variant({index}, node),")
        });
        implement(node.name, format!("match self {{ {arms} }}"))
    });
    let structs = each(nodes(ast), |node| {
        let properties = properties(node);
        let conditions: Vec<_> = properties.iter().filter_map(|it| it.condition.clone()).collect();
        let shape = match conditions.join(", ").as_str() {
            "" => String::new(),
            conditions => format!("tape.shape([{conditions}]);"),
        };
        let fields = each(&properties, |it| it.write.clone());
        implement(node.name, format!("{shape} {fields} tape.location(self.span);"))
    });
    format!("use super::{{Tape, Write, named_type}};\nuse crate::ast::*;\n\n{enums}{structs}")
}

const PRELUDE: &str = r#"// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

/** @import { Tape } from "../tape.js" */
/** @typedef {{ kind: string, [key: string]: unknown }} Node */

/**
 * Builds the AST. `words` is a view of the module's memory, which is valid only during this call.
 * @type {(tape: Tape, words: Int32Array) => Node}
 */
export function buildDocument(tape, words) {
  tape.words = words;
  return readDocument(tape);
}
"#;

/// The JavaScript that builds each node.
pub fn generate_reader(ast: &Ast<'_>) -> String {
    let mut code = PRELUDE.to_owned();
    let mut lists = BTreeSet::new();
    for node in nodes(ast) {
        let properties = properties(node);
        code += &read_node(node.name, kind(node), &properties);
        if node.name == "Argument" {
            code += &read_node("FragmentArgument", "FragmentArgument", &properties);
        }
        lists.extend(properties.into_iter().filter_map(|it| match it.value {
            Value::List(item) => Some(item),
            _ => None,
        }));
    }
    // The nodes of graphql-js that we have no struct for. `tape.rs` writes them.
    for (name, kind, key, child) in [
        ("DeclaredVariable", "Variable", "name", "Name"),
        ("NamedType", "NamedType", "name", "Name"),
        ("ListType", "ListType", "type", "TypeAnnotation"),
        ("NonNullType", "NonNullType", "type", "TypeAnnotation"),
    ] {
        let (key, value) = (key.to_owned(), Value::Node(child.to_owned()));
        let only = Property { key, condition: None, write: String::new(), value };
        code += &read_node(name, kind, &[only]);
    }
    for node in &ast.enums {
        let variants = match node.name {
            "TypeAnnotation" => vec!["NamedType", "ListType", "NonNullType"],
            _ => node.variants.iter().map(|(_, rule)| rule.ast_name()).collect(),
        };
        let cases = variants.iter().map(|name| format!("read{name}(tape)")).collect();
        code += &function(node.name, "Node", &switch("tape.word()", cases));
    }
    code + &each(lists, |item| {
        let body = format!(
            "  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = read{item}(tape);
  return list;\n"
        );
        function(&format!("ListOf{item}"), "Node[]", &body)
    })
}

fn function(name: &str, result: &str, body: &str) -> String {
    format!("\n/** @type {{(tape: Tape) => {result}}} */\nfunction read{name}(tape) {{\n{body}}}\n")
}

/// A statement that returns the one of `results` whose index is `value`.
fn switch(value: &str, results: Vec<String>) -> String {
    let cases = each(results.iter().enumerate(), |(index, result)| {
        let label = if index + 1 < results.len() { &format!("case {index}") } else { "default" };
        format!("    {label}: return {result};\n")
    });
    format!("  switch ({value}) {{\n{cases}  }}\n")
}

fn read_node(name: &str, kind: &str, properties: &[Property]) -> String {
    // Each property with its bit in the node's shape, which is 0 if it is not optional.
    let (mut bits, mut optional) = (Vec::new(), 0);
    for property in properties {
        bits.push((property, usize::from(property.condition.is_some()) << optional));
        optional += usize::from(property.condition.is_some());
    }
    let shapes = 1 << optional.min(MOST_SWITCHED);
    // A key may be a reserved word, such as `arguments`, so its variable starts with `$`.
    let reads = each(&bits, |(Property { key, value, .. }, bit)| match bit {
        0 => format!("  const ${key} = {};\n", value.read()),
        _ => format!("  const ${key} = shape & {bit} ? {} : undefined;\n", value.read()),
    });
    let object = |shape: usize| {
        let entries = each(&bits, |&(Property { key, .. }, bit)| match bit {
            _ if bit >= shapes => format!(", ...(${key} && {{ {key}: ${key} }})"),
            _ if shape & bit == bit => format!(", {key}: ${key}"),
            _ => String::new(),
        });
        format!("loc ? {{ kind: {kind:?}{entries}, loc }} : {{ kind: {kind:?}{entries} }}")
    };
    let (shape, result) = match optional {
        0 => ("", format!("  return {};\n", object(0))),
        _ => (
            "  const shape = tape.word();\n",
            switch(&format!("shape & {}", shapes - 1), (0..shapes).map(object).collect()),
        ),
    };
    function(name, "Node", &format!("{shape}{reads}  const loc = tape.location();\n{result}"))
}

#[cfg(test)]
mod tests {
    use super::{Ast, generate_reader, generate_writer};
    use crate::files::read;
    use crate::model::grammar::Grammar;

    #[test]
    fn added_nodes_and_fields_are_written_and_built() {
        let grammar = read(crate::root(), "syntax.ungram")
            .unwrap()
            .replace("Field = Alias? Name", "Field = Alias? Name Berth?")
            + "\n/// A rule.\nBerth = '~' is_deep:'!'? members:Name*\n";
        let grammar = Grammar::parse(&grammar).unwrap();
        let ast = Ast::new(&grammar).unwrap();
        let (writer, reader) = (generate_writer(&ast), generate_reader(&ast));
        for (code, part) in [
            (&writer, "self.selection_set.write(tape);self.berth.write(tape);"),
            (&writer, "tape.shape([self.is_deep, !self.members.is_empty()]);"),
            (&reader, "const $berth = shape & 16 ? readBerth(tape) : undefined;"),
            (&reader, r#"{ kind: "Field", name: $name, ...($berth && { berth: $berth }), loc }"#),
            (&reader, r#"{ kind: "Berth", isDeep: $isDeep, members: $members, loc }"#),
        ] {
            assert!(code.contains(part), "{part}");
        }
    }
}
