namespace WnConvert.Model;

/// <summary>Every element that has an id, in the one namespace that XML gives them. Of those that share an id, the first counts.</summary>
internal sealed class IdTable
{
    private readonly Dictionary<string, Element> _elements;

    public IdTable(LexicalResource resource)
    {
        _elements = new(resource.Lexicons.Sum(lexicon => lexicon.Synsets.Length + lexicon.Entries.Sum(entry => 1 + entry.Senses.Length)) + 1024);
        foreach (var lexicon in resource.Lexicons)
        {
            Add(lexicon.Id, lexicon);
            foreach (var entry in lexicon.Entries)
            {
                Add(entry.Id, entry);
                foreach (var form in entry.Forms)
                {
                    Add(form.Id, form);
                }

                foreach (var sense in entry.Senses)
                {
                    Add(sense.Id, sense);
                }

                AddFrames(entry.Frames);
            }

            foreach (var synset in lexicon.Synsets)
            {
                Add(synset.Id, synset);
            }

            AddFrames(lexicon.Frames);
        }
    }

    /// <summary>Each later element that repeats an id, in document order.</summary>
    public List<(string Id, Element First, Element Again)> Repeats { get; } = [];

    public Element? Find(string id) => _elements.GetValueOrDefault(id);

    private void AddFrames(ImmutableArray<SyntacticBehaviour> frames)
    {
        foreach (var frame in frames)
        {
            Add(frame.Id, frame);
        }
    }

    private void Add(string? id, Element element)
    {
        if (id is not null && !_elements.TryAdd(id, element))
        {
            Repeats.Add((id, _elements[id], element));
        }
    }
}
