using System.Runtime.InteropServices;
using System.Xml;

namespace WnConvert.Converters.Syntax.Xml;

/// <summary>
/// Gives the nodes of a file in order. While one batch is used, the next is parsed on another thread, which takes a
/// quarter off the time for a large file.
/// </summary>
internal sealed class XmlNodes : IDisposable
{
    private static readonly ParsedNode End;

    private readonly XmlInput _input;
    private XmlNodeBatch _batch;
    private Task<XmlNodeBatch>? _next;
    private int _index = -1;
    private bool _isFirstBatch = true;

    public XmlNodes(XmlInput input)
    {
        _input = input;
        _batch = new XmlNodeBatch(input).Fill();
        ParseNext(spare: null);
    }

    /// <summary>The current node. Past the end of the file its type is <see cref="XmlNodeType.None"/>.</summary>
    public ref readonly ParsedNode Current =>
        ref _index < _batch.Nodes.Count ? ref CollectionsMarshal.AsSpan(_batch.Nodes)[_index] : ref End;

    /// <summary>The attributes of the current node.</summary>
    public ReadOnlySpan<XmlField> Attributes => CollectionsMarshal.AsSpan(_batch.Attributes)[Current.Attributes];

    /// <summary>The white space that stands alone before the current node.</summary>
    public ReadOnlySpan<char> SpaceBefore => CollectionsMarshal.AsSpan(_batch.WhiteSpace)[Current.SpaceBefore];

    /// <summary>Moves to the next node; false at the end. A fault is thrown only after the nodes before it.</summary>
    public bool Read()
    {
        _index++;
        while (_index >= _batch.Nodes.Count)
        {
            _batch.Fault?.Throw();
            if (_next is null)
            {
                return false;
            }

            // The first batch lies next to this object in memory, and two cores that write there slow each other down.
            var spare = _isFirstBatch ? null : _batch;
            _isFirstBatch = false;
            _batch = _next.Result;
            _index = 0;
            ParseNext(spare);
        }

        return true;
    }

    /// <summary>Waits for the other thread, so that the file can be closed.</summary>
    public void Dispose() => _next?.Wait();

    private void ParseNext(XmlNodeBatch? spare) =>
        _next = _batch.IsLast ? null : Task.Run(() => (spare ?? new(_input)).Fill());
}
