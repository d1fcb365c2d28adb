//! `graphql-cst lsp`: the Language Server Protocol, on standard input and output.
//!
//! One thread owns the workspace and handles messages in order. Another reads them, so that a
//! cancellation can overtake its request, and a third notices changes on disk.

mod capabilities;
mod disk;
mod documents;
mod encode;
mod parameters;
mod requests;
mod transport;
mod uri;

use std::collections::{HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc;

use graphql_cst::ParserConfig;
use graphql_cst::format::FormatOptions;
use graphql_cst::ide::Workspace;
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use serde_json::Value;

use self::capabilities::Client;
use self::disk::Disk;
use self::documents::Open;
use crate::Status;

enum Event {
    Message(Message),
    /// Something that is no message, with its id if it has one.
    Garbled(Value, Refusal),
    DiskChanged,
    EndOfInput,
}

/// The error with which to answer a request.
struct Refusal(ErrorCode, String);

impl Refusal {
    fn bad_parameters(why: impl ToString) -> Self {
        Self(ErrorCode::InvalidParams, why.to_string())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Server {
    phase: Phase,
    client: Client,
    workspace: Workspace,
    style: FormatOptions,
    disk: Disk,
    /// The files that the editor has open, by name. Their text is the editor's and not the disk's.
    open: HashMap<String, Open>,
    /// The diagnostics that the client has, for each file that has any.
    published: HashMap<String, Vec<Value>>,
    /// The workspace has changed since they were published.
    is_dirty: bool,
}

pub fn run(config: ParserConfig, style: FormatOptions) -> Status {
    let (sender, events) = mpsc::channel();
    transport::read_in_background(sender.clone());
    let mut server = Server {
        phase: Phase::Starting,
        client: Client::default(),
        workspace: Workspace::with_config(config),
        style,
        disk: Disk::new(config, sender),
        open: HashMap::new(),
        published: HashMap::new(),
        is_dirty: false,
    };
    let mut queue = VecDeque::new();
    loop {
        // A burst of edits gets its diagnostics once, at its end.
        if !matches!(queue.front(), Some(Event::Message(Message::Notification(_)))) {
            server.publish_diagnostics();
        }
        let first = queue.is_empty().then(|| events.recv().unwrap_or(Event::EndOfInput));
        first.into_iter().chain(events.try_iter()).for_each(|event| enqueue(&mut queue, event));
        match queue.pop_front() {
            Some(Event::Message(Message::Notification(it))) if it.method == "exit" => break,
            Some(Event::EndOfInput) => break,
            Some(Event::Message(Message::Notification(it))) => server.notification(it),
            Some(Event::Message(Message::Request(request))) => server.request(request),
            Some(Event::Garbled(id, refusal)) => transport::refuse(id, refusal),
            Some(Event::DiskChanged) => server.rescan(),
            Some(Event::Message(Message::Response(_))) | None => {}
        }
    }
    // The protocol asks for 1 if the client did not shut the server down first.
    if server.phase == Phase::ShutDown { Status::Fine } else { Status::Findings }
}

fn enqueue(queue: &mut VecDeque<Event>, event: Event) {
    let Event::Message(Message::Notification(Notification { method, params })) = &event else {
        return queue.push_back(event);
    };
    if method != "$/cancelRequest" {
        return queue.push_back(event);
    }
    let id = serde_json::from_value::<RequestId>(params["id"].clone()).ok();
    let waiting = queue.iter().position(
        |it| matches!(it, Event::Message(Message::Request(it)) if Some(&it.id) == id.as_ref()),
    );
    if waiting.and_then(|index| queue.remove(index)).is_some() {
        transport::refuse(
            params["id"].clone(),
            Refusal(ErrorCode::RequestCanceled, "cancelled".to_owned()),
        );
    }
}

impl Server {
    fn request(&mut self, Request { id, method, params }: Request) {
        let refuse = |code, why: &str| Err(Refusal(code, why.to_owned()));
        let result = match (self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => self.initialize(&params),
            (Phase::Starting, _) => {
                refuse(ErrorCode::ServerNotInitialized, "`initialize` must come first")
            }
            (Phase::Running, "initialize") => {
                refuse(ErrorCode::InvalidRequest, "already initialized")
            }
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            // A query changes nothing, so the server is sound whatever becomes of it.
            (Phase::Running, _) => catch_unwind(AssertUnwindSafe(|| self.answer(&method, params)))
                .unwrap_or_else(|_| {
                    refuse(ErrorCode::InternalError, "the server failed; see its standard error")
                }),
            (Phase::ShutDown, _) => {
                refuse(ErrorCode::InvalidRequest, "the server has been shut down")
            }
        };
        transport::send(match result {
            Ok(value) => Response { id, response_result: Ok(value) },
            Err(Refusal(code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn initialize(&mut self, parameters: &Value) -> Result<Value, Refusal> {
        if !parameters.is_object() {
            return Err(Refusal::bad_parameters("`initialize` takes an object"));
        }
        (self.phase, self.client) = (Phase::Running, Client::new(&parameters["capabilities"]));
        self.disk.change_folders(capabilities::folders(parameters), &[]);
        Ok(self.client.initialize_result())
    }

    fn notification(&mut self, Notification { method, params }: Notification) {
        if self.phase == Phase::Running
            && let Err(Refusal(_, why)) = self.apply(&method, params)
        {
            transport::log(&format!("{method}: {why}"));
        }
    }
}
