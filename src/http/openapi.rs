//! The OpenAPI document, generated from the routes and the jobs.

use std::sync::LazyLock;

use axum::http::header::CONTENT_TYPE;
use axum::response::IntoResponse;
use serde_json::{Map, Value, json};
use utoipa::OpenApi;

use super::{metrics, problem, status};
use crate::job::{Entry, Format, Part, catalog};

#[derive(OpenApi)]
#[openapi(paths(status::healthz, status::readyz, status::models, metrics::report))]
struct ServiceRoutes;

const FAILURES: [(u16, &str); 9] = [
    (400, "A parameter or the request is malformed"),
    (401, "The API key is missing or wrong"),
    (404, "There is no such model"),
    (408, "The upload stalled"),
    (413, "The request is over a limit"),
    (415, "The route does not take this kind of file"),
    (422, "The file cannot be used"),
    (503, "The service is full: try again after Retry-After"),
    (504, "The job passed its deadline"),
];

/// For each job, a `command` and its `answer`. `make openapi` writes them.
static EXAMPLES: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_str(include_str!("examples.json")).unwrap_or_default());

pub(crate) fn document() -> &'static str {
    static DOCUMENT: LazyLock<String> = LazyLock::new(|| format!("{:#}\n", build()));
    &DOCUMENT
}

pub(super) async fn serve() -> impl IntoResponse {
    ([(CONTENT_TYPE, "application/json")], document())
}

fn build() -> Value {
    let mut document = json!(ServiceRoutes::openapi());
    document["components"]["securitySchemes"]["key"] = json!({"type": "http", "scheme": "bearer", "description": "Needed if the service was started with --api-key"});
    for (status, description) in FAILURES {
        let content = json!({problem::MEDIA_TYPE: {"schema": reference("Problem")}});
        document["components"]["responses"][format!("Problem{status}")] =
            json!({"description": description, "content": content});
    }
    for entry in catalog() {
        let schemas = (entry.schemas)();
        document["paths"][entry.path()]["post"] = operation(entry, &schemas[0].0);
        for (name, schema) in schemas {
            let (slot, schema) = (&mut document["components"]["schemas"][&name], json!(schema));
            assert!(
                slot.is_null() || *slot == schema,
                "two schemas are named {name}"
            );
            *slot = schema;
        }
    }
    document
}

fn operation(entry: &Entry, body_schema: &str) -> Value {
    let names: Vec<_> = entry.formats.iter().map(|format| format.name()).collect();
    let mut parameters = vec![json!({
        "name": "format",
        "in": "query",
        "description": "The response's format. Without it the Accept header chooses, or else it is JSON",
        "schema": {"type": "string", "enum": names},
    })];
    parameters.extend(
        entry
            .parameters
            .iter()
            .map(|parameter| without_name_clash(json!(parameter))),
    );

    let content_of = |format: &Format| {
        let schema = if *format == Format::Json {
            reference(body_schema)
        } else {
            binary()
        };
        (format.media_type().to_owned(), json!({"schema": schema}))
    };
    let header = |description| json!({"description": description, "schema": {"type": "string"}});
    let mut responses = json!({"200": {
        "description": "The result",
        "content": entry.formats.iter().map(content_of).collect::<Map<_, _>>(),
        "headers": {
            "Server-Timing": header("The milliseconds that each stage took"),
            "X-Brepd-Warning": header("One for each warning, percent-encoded"),
        },
    }});
    let example = &EXAMPLES[entry.name];
    responses["200"]["content"][Format::Json.media_type()]["example"] = example["answer"].clone();
    let command = example["command"].as_str().unwrap_or_default();
    for (status, _) in FAILURES {
        responses[status.to_string()] =
            json!({"$ref": format!("#/components/responses/Problem{status}")});
    }
    json!({
        "operationId": entry.command(),
        "summary": entry.summary,
        "description": format!("The example below is the answer to this, with its long lists cut short:\n\n```sh\n{command}\n```"),
        "tags": ["jobs"],
        "security": [{}, {"key": []}],
        "parameters": parameters,
        "requestBody": request_body(entry.parts),
        "responses": responses,
    })
}

/// Client generators call the upload `body`, and write code that does not compile if a parameter
/// has that name too. An exploded object has a name of its own, and is still sent as `body=N`.
fn without_name_clash(parameter: Value) -> Value {
    if parameter["name"] != "body" {
        return parameter;
    }
    let number = json!({"type": "integer", "minimum": 0});
    json!({
        "name": "solid",
        "in": "query",
        "style": "form",
        "explode": true,
        "description": format!("Sent as `body=N`. {}", parameter["description"].as_str().unwrap_or_default()),
        "schema": {"type": "object", "properties": {"body": number}, "additionalProperties": false},
        // Or the interactive page would fill in body=0.
        "example": {},
    })
}

fn request_body(parts: &[Part]) -> Value {
    let property = |part: &Part| {
        let mut schema = if part.repeatable {
            json!({"type": "array", "items": binary()})
        } else {
            binary()
        };
        schema["description"] = part.description.into();
        (part.name.to_owned(), schema)
    };
    let required: Vec<_> = parts
        .iter()
        .filter(|part| part.required)
        .map(|part| part.name)
        .collect();
    let properties: Map<_, _> = parts.iter().map(property).collect();
    let mut content = json!({"multipart/form-data": {"schema": {"type": "object", "properties": properties, "required": required}}});
    if required == [Part::FILE.name] {
        content["application/octet-stream"] = json!({"schema": binary()});
    }
    json!({"required": true, "content": content})
}

fn reference(name: &str) -> Value {
    json!({"$ref": format!("#/components/schemas/{name}")})
}

fn binary() -> Value {
    json!({"type": "string", "format": "binary"})
}
