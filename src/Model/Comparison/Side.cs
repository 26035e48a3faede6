namespace WnConvert.Model.Comparison;

/// <summary>One of the two wordnets, with its ids resolved and its orders worked out.</summary>
internal sealed class Side
{
    private readonly Dictionary<string, Node> _byId;
    private Side? _first;
    private Node[] _renamedLexicons = [];

    private Side(LexicalResource resource)
    {
        Synsets = new(resource.Lexicons.Sum(lexicon => lexicon.Synsets.Length));
        Entries = new(resource.Lexicons.Sum(lexicon => lexicon.Entries.Length));
        Senses = new(resource.Lexicons.Sum(lexicon => lexicon.Entries.Sum(entry => entry.Senses.Length)));
        _byId = new(Synsets.Capacity + Senses.Capacity);
        foreach (var lexicon in resource.Lexicons)
        {
            var node = new Node(this, lexicon);
            Lexicons.Add(node);
            foreach (var synset in lexicon.Synsets)
            {
                Synsets.Add(Register(new Node(node, synset)));
            }

            foreach (var entry in lexicon.Entries)
            {
                AddEntry(new Node(node, entry), entry);
            }
        }

        Frames = new FrameIndex(resource);
        EffectiveOrder.RankMembers(this);
        NumberedGroups = EffectiveOrder.RankSenses(this);
    }

    public List<Node> Lexicons { get; } = [];

    public List<Node> Synsets { get; }

    public List<Node> Entries { get; }

    public List<Node> Senses { get; }

    public FrameIndex Frames { get; }

    /// <summary>For each entry that shares a numbered sense order with others, the senses of them all.</summary>
    public Dictionary<Node, Node[]> NumberedGroups { get; }

    public bool IsFirst => _first is null;

    /// <summary>Prepares both wordnets for pairing.</summary>
    public static (Side Old, Side New) Both(LexicalResource first, LexicalResource second)
    {
        var preparing = Task.Run(() => new Side(second));
        var old = new Side(first);
        var @new = preparing.GetAwaiter().GetResult();
        @new._first = old;
        return (old, @new);
    }

    /// <summary>Notes, once the lexicons are paired, those whose partners have another id.</summary>
    public void FindRenamedLexicons() =>
        _renamedLexicons = [.. Lexicons.Where(lexicon => lexicon.Partner is { } partner && partner.Id != lexicon.Id)];

    /// <summary>The synset or sense with that id. One stated in full wins over an external one.</summary>
    public Node? Find(string id) => _byId.GetValueOrDefault(id);

    /// <summary>A reference in the first wordnet's terms, so that references to partners are equal.</summary>
    public string Translate(string id)
    {
        if (_first is null)
        {
            return id;
        }

        var target = Find(id);
        if (target?.Partner is { } partner)
        {
            return partner.Id;
        }

        // The first wordnet may use the same id for something else.
        string translated = TranslatePrefix(id);
        var namesake = _first.Find(translated);
        bool isTaken = namesake is not null && (target is not null || namesake.Partner is not null);
        return isTaken ? "\0" + id : translated;
    }

    /// <summary>An id with the prefix that its lexicon has in the first wordnet.</summary>
    public string TranslatePrefix(string id)
    {
        foreach (var lexicon in _renamedLexicons)
        {
            if (Ids.HasPrefix(id, lexicon.Id))
            {
                return string.Concat(lexicon.Partner!.Id, id.AsSpan(lexicon.Id.Length));
            }
        }

        return id;
    }

    private void AddEntry(Node node, LexicalEntry entry)
    {
        Entries.Add(node);
        node.Senses = new Node[entry.Senses.Length];
        for (int i = 0; i < node.Senses.Length; i++)
        {
            var sense = entry.Senses[i];
            string? key = SenseKey.StatedBy(sense, entry.Lemma?.WrittenForm, node.Lexicon.Id);
            node.Senses[i] = Register(new Node(node, sense) { SenseKey = key });
        }

        Senses.AddRange(node.Senses);
    }

    private Node Register(Node node)
    {
        if (!_byId.TryAdd(node.Id, node) && _byId[node.Id].IsExternal && !node.IsExternal)
        {
            _byId[node.Id] = node;
        }

        return node;
    }
}
