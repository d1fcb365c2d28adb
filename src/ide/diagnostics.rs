//! Syntax errors, and names that resolve to nothing.
//!
//! Each definition's findings are kept with the names that were looked up to reach them, and are
//! dropped when it changes or a definition of one of those names does.

use std::hash::BuildHasher;
use std::sync::PoisonError;

use foldhash::{HashMap, HashSet};

use super::Workspace;
use super::declaration::SymbolKind;
use super::index::{Entry, Namespace};
use super::resolve::{Occurrence, Site, occurrences};
use super::scope::{Declared, Scope, Symbol};
use crate::ast::Definition;
use crate::cst::identity::DefinitionId;
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, closest, quoted};

#[derive(Default)]
pub(super) struct Cache {
    checked: HashMap<DefinitionId, Checked>,
    /// The names whose definitions have changed since the last check.
    stale: HashSet<u64>,
    /// Names are kept as hashes. A collision only makes a definition be checked again.
    hasher: foldhash::quality::RandomState,
}

struct Checked {
    /// With spans from the start of the definition.
    diagnostics: Vec<Diagnostic>,
    consulted: Vec<u64>,
}

impl Cache {
    /// Notes that the definition `id` has gone from `old` to `new`.
    pub(super) fn replace(&mut self, id: DefinitionId, old: Option<&Entry>, new: Option<&Entry>) {
        self.checked.remove(&id);
        if self.checked.is_empty() {
            return self.stale.clear();
        }
        let same_name = old.zip(new).filter(|(old, new)| {
            old.key() == new.key() && old.is_extension() == new.is_extension()
        });
        let looks_the_same = same_name.is_some_and(|(old, new)| match old.ast {
            Definition::FragmentDefinition(_) => {
                old.uses == new.uses && old.variables() == new.variables()
            }
            _ => old.ast == new.ast,
        });
        for entry in old.into_iter().chain(new).filter(|_| !looks_the_same) {
            let (namespace, name) = entry.key().unwrap_or((Namespace::Operation, ""));
            self.stale.insert(self.hasher.hash_one((namespace, Some(name))));
            self.stale.extend(
                same_name.is_none().then(|| self.hasher.hash_one((namespace, None::<&str>))),
            );
        }
    }

    fn drop_stale(&mut self) {
        if !self.stale.is_empty() {
            let stale = std::mem::take(&mut self.stale);
            self.checked
                .retain(|_, checked| !checked.consulted.iter().any(|name| stale.contains(name)));
        }
    }
}

impl Workspace {
    /// The syntax errors of a file, and the names in it that resolve to nothing, in source order.
    ///
    /// This is not the specification's validation. A file with no definitions is fine, an undeclared
    /// directive is too, and with no schema in the workspace nothing is said of a schema's names.
    pub fn diagnostics(&self, file: &str) -> Vec<Diagnostic> {
        let Some(file) = self.file(file) else { return Vec::new() };
        let (scope, limit) =
            (Scope::new(&self.index, &file.name), file.parse().config().max_diagnostics as usize);
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        cache.drop_stale();
        let Cache { checked, hasher, .. } = &mut *cache;

        let mut unknown = Vec::new();
        for &id in &file.definitions {
            let Checked { diagnostics, .. } = checked.entry(id).or_insert_with(|| Checked {
                diagnostics: check(&scope, self.index.get(id), limit.saturating_add(1)),
                consulted: scope
                    .take_consulted()
                    .into_iter()
                    .map(|name| hasher.hash_one(name))
                    .collect(),
            });
            unknown.extend(diagnostics.iter().map(|it| it.shifted(self.index.get(id).start)));
            if let Some(next) = unknown.get(limit) {
                let span = ByteSpan::empty(next.span().start);
                unknown.truncate(limit);
                unknown.push(Diagnostic::new(
                    Code::TooManyDiagnostics,
                    span,
                    "further unknown names were left out",
                ));
                break;
            }
        }
        let syntax =
            file.parse().diagnostics().iter().filter(|it| it.code() != Code::EmptyDocument);
        let mut all: Vec<_> = syntax.cloned().chain(unknown).collect();
        all.sort_by_key(|diagnostic| diagnostic.span().start);
        all
    }
}

fn check<'a>(scope: &Scope<'a>, entry: &'a Entry, limit: usize) -> Vec<Diagnostic> {
    let declared = matches!(entry.ast, Definition::OperationDefinition(_))
        .then(|| entry.variables().iter().map(|it| it.variable.as_str()).collect());
    let is_executable = entry.ast.is_executable();
    let mut checker = Checker { scope, is_executable, declared, seen: HashSet::default() };
    let names = occurrences(scope, entry).into_iter().filter(|it| !it.name.is_empty());
    names.filter_map(|name| checker.check(name)).take(limit).collect()
}

/// Whether introspection, Apollo Federation or AWS AppSync gives a schema this name undeclared.
fn is_supplied_by_servers(name: &str) -> bool {
    const FEDERATION: [&str; 7] =
        ["_Any", "_Entity", "_FieldSet", "_Service", "_entities", "_service", "FieldSet"];
    const APPSYNC: [&str; 9] =
        ["Date", "DateTime", "Email", "IPAddress", "JSON", "Phone", "Time", "Timestamp", "URL"];
    ["__", "federation__", "link__"].iter().any(|prefix| name.starts_with(prefix))
        || FEDERATION.contains(&name)
        || name.strip_prefix("AWS").is_some_and(|rest| APPSYNC.contains(&rest))
}

struct Checker<'s, 'a> {
    scope: &'s Scope<'a>,
    is_executable: bool,
    /// The variables, if this is an operation.
    declared: Option<HashSet<&'a str>>,
    /// The fragments whose variables have been checked.
    seen: HashSet<DefinitionId>,
}

impl<'a> Checker<'_, 'a> {
    fn check(
        &mut self,
        Occurrence { name, span, site, symbol }: Occurrence<'a>,
    ) -> Option<Diagnostic> {
        let (scope, symbol) = (self.scope, symbol?);
        let unknown = |code,
                       what: &str,
                       place: String,
                       candidates: &mut dyn Iterator<Item = &'a str>| {
            let message = format!("unknown {what} {}{place}", quoted(name));
            Some(Diagnostic::new(code, span, message).with_suggestion(closest(name, candidates)))
        };
        let unknown_child = |code, what: &str, owner: Symbol<'a>| {
            let place = format!(" of {}", quoted(owner.member.unwrap_or(owner.root.1)));
            unknown(
                code,
                what,
                place,
                &mut scope
                    .children(owner)
                    .into_iter()
                    .filter_map(|it| Some(it.node.name()?.as_str())),
            )
        };
        let owner_type = Symbol::new(symbol.root.0, symbol.root.1);
        match site {
            Site::Declaration(_) | Site::Extended(_) | Site::Directive(_) => None,
            Site::Variable => {
                let declared =
                    self.declared.as_ref().filter(|declared| !declared.contains(name))?;
                unknown(
                    Code::UnknownVariable,
                    "variable",
                    String::new(),
                    &mut declared.iter().copied(),
                )
            }
            Site::Fragment(_) if scope.declaration(symbol).is_some() => {
                self.check_variables_of(name, span)
            }
            Site::Fragment(_) => unknown(
                Code::UnknownFragment,
                "fragment",
                String::new(),
                &mut scope.names(Namespace::Fragment),
            ),
            _ if scope.declaration(symbol).is_some() || is_supplied_by_servers(name) => None,
            Site::Type(..) if self.is_executable && scope.extends_a_remote_schema() => None,
            Site::Type(..) => {
                // Asking for the names also notes that the answer depends on whether there are any.
                let mut names = scope.names(Namespace::Type);
                scope
                    .index
                    .has_schema()
                    .then(|| unknown(Code::UnknownType, "type", String::new(), &mut names))?
            }
            Site::Argument(owner) => {
                let Declared { entry, .. } = scope.declaration(owner?)?;
                let is_complete =
                    entry.file.is_some() && !matches!(entry.ast, Definition::DirectiveExtension(_));
                is_complete.then(|| unknown_child(Code::UnknownArgument, "argument", owner?))?
            }
            _ if !scope.group(symbol.root).is_closed() => None,
            Site::Field(parent)
                if !scope.kind_of_type(parent?).is_some_and(SymbolKind::is_composite) =>
            {
                None
            }
            Site::Field(_) | Site::InputField(_) => {
                unknown_child(Code::UnknownField, "field", owner_type)
            }
            Site::EnumValue(_) => unknown_child(Code::UnknownEnumValue, "value", owner_type),
        }
    }

    /// A fragment's variables mean something only in an operation, so they are checked at its spread.
    fn check_variables_of(&mut self, fragment: &'a str, span: ByteSpan) -> Option<Diagnostic> {
        let declared = self.declared.as_ref()?;
        let fragments = self.scope.reachable([fragment].into_iter(), &mut self.seen).into_iter();
        let mut uses = fragments
            .flat_map(|entry| entry.uses.free_variables.iter().map(move |name| (entry, name)));
        let (user, name) = uses.find(|(_, name)| !declared.contains(name.as_str()))?;
        let message = format!(
            "unknown variable {}, which the fragment {} uses",
            quoted(name),
            quoted(user.key()?.1)
        );
        Some(
            Diagnostic::new(Code::UnknownVariable, span, message)
                .with_help("declare it in this operation"),
        )
    }
}
