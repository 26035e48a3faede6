using WnConvert.Converters.Json;
using WnConvert.Converters.NTriples;
using WnConvert.Converters.RdfXml;
using WnConvert.Converters.Turtle;

namespace WnConvert.Converters;

public sealed partial class FormatRegistry
{
    static partial void AddJson(List<WordnetFormat> formats) => formats.Add(new JsonFormat());

    // N-Triples is also Turtle, so it is asked first.
    static partial void AddRdf(List<WordnetFormat> formats) => formats.AddRange([new NTriplesFormat(), new TurtleFormat(), new RdfXmlFormat()]);
}
