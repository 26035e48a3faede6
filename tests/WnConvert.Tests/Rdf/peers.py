"""Other people's programs as judges of our JSON and RDF: peers.py COMMAND FILE..."""
import json
import sys


def load(path):
    with open(path, encoding="utf-8") as file:
        return json.load(file)


command, *files = sys.argv[1:]
if command == "schema":
    import jsonschema
    for error in jsonschema.Draft7Validator(load(files[0])).iter_errors(load(files[1])):
        sys.exit(f"{list(error.path)}: {error.message}")
elif command == "sparql":
    import rdflib
    with open(files[1], encoding="utf-8") as query:
        for row in rdflib.Graph().parse(files[0], format="turtle").query(query.read()):
            print(*row, sep="\t")
else:
    from pyld import jsonld

    def refuse(url, options=None):
        raise SystemExit(f"{url} would have been fetched")

    jsonld.set_document_loader(refuse)
    document = load(files[0])
    if command == "triples":
        print(jsonld.to_rdf(document, {"format": "application/n-quads"}))
    elif command == "expand":
        print(json.dumps(jsonld.expand(document), indent=1))
    elif command == "flatten":
        print(json.dumps(jsonld.flatten(document, document["@context"]), indent=1))
    elif command == "compact":
        print(json.dumps(jsonld.compact(document, {"@vocab": "http://www.w3.org/ns/lemon/ontolex#", "id": "@id"}), indent=1))
