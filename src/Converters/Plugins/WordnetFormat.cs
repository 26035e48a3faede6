namespace WnConvert.Converters;

/// <summary>
/// A reader and a writer for one format. Derive from <see cref="SingleFileFormat"/> if a wordnet is one file.
/// </summary>
public abstract class WordnetFormat
{
    /// <summary>The name for <c>--from</c> and <c>--to</c>, in lower case.</summary>
    public abstract string Name { get; }

    /// <summary>What it is, in a few words.</summary>
    public abstract string Description { get; }

    /// <summary>Other names that it answers to.</summary>
    public virtual ImmutableArray<string> Aliases => [];

    /// <summary>File name endings with their dot, the usual one first.</summary>
    public virtual ImmutableArray<string> Extensions => [];

    /// <summary>Its own options.</summary>
    public virtual ImmutableArray<FormatOption> Options => [];

    /// <summary>Whether a wordnet is written as several files.</summary>
    public virtual bool WritesFolder => true;

    /// <summary>Whether it has a reader. See <see cref="WriteOnlyFormat"/>.</summary>
    public virtual bool CanRead => true;

    /// <summary>Whether it has a writer. See <see cref="ReadOnlyFormat"/>.</summary>
    public virtual bool CanWrite => true;

    /// <summary>The facts about it that the pipeline and the validator act on.</summary>
    public virtual FormatTraits Traits => new();

    /// <summary>The families of hints that its writer turns back into syntax, so that they are no loss.</summary>
    public virtual ImmutableArray<string> HintFamilies => [];

    /// <summary>Whether the input looks like this format, by its file names and the start of their content.</summary>
    public abstract bool Recognizes(InputSet input);

    /// <summary>
    /// Reads a wordnet. It reports each fault to the context and goes on; only where it cannot, it throws
    /// <see cref="WordnetException"/>. Faults that the model can hold, such as dangling ids, are left in it unreported.
    /// </summary>
    public abstract LexicalResource Read(InputSet input, FormatContext context);

    /// <summary>What the writer keeps under these options. The pipeline counts the rest as lost.</summary>
    public abstract FeatureSet Holds(LexicalResource resource, FormatContext context);

    /// <summary>
    /// Adapts a wordnet to the format's conventions, before it is checked and its losses are counted.
    /// </summary>
    public virtual LexicalResource Prepare(LexicalResource resource, FormatContext context) => resource;

    /// <summary>
    /// What a wordnet that carries an older version of this format's hints means today. <c>--lossless</c> compares the
    /// output with this.
    /// </summary>
    public virtual LexicalResource Upgrade(LexicalResource resource) => resource;

    /// <summary>
    /// The licence notice that a lexicon carries in this format's hints, if any. A wordnet that borrows from the
    /// lexicon passes it on.
    /// </summary>
    public virtual string? LicenceNoticeOf(Lexicon lexicon) => null;

    /// <summary>Writes a wordnet, and reports the losses that depend on a value.</summary>
    public abstract void Write(LexicalResource resource, OutputSet output, FormatContext context);

    /// <summary>
    /// Whether the output at this path is a folder. A format that can also be one file decides by the name. The path is
    /// null for standard output.
    /// </summary>
    public virtual bool WritesFolderAt(string? path) => WritesFolder;

    /// <summary>Whether the writer gives files this name. Such a file in the output folder may be a leftover.</summary>
    public virtual bool OwnsFile(string name) => false;

    /// <summary>
    /// Whether the content of a file that <see cref="OwnsFile"/> accepts shows that it is surely in this format. If it
    /// lies in the output folder and was not written anew, it is then deleted. In doubt, answer false.
    /// </summary>
    public virtual bool IsLeftover(InputFile file) => Recognizes(new InputSet(file.Path, [file]));

    /// <summary>
    /// The files of an input that <see cref="Read"/> uses, which no other output may replace. It must not throw for
    /// faulty content. By default they are those that were named, and the format's own in the topmost folder with any.
    /// </summary>
    public virtual IEnumerable<InputFile> FilesRead(InputSet input)
    {
        string? folder = input.Files.Where(file => OwnsFile(file.Name)).MinBy(file => file.Folder.Length)?.Folder;
        return input.Files.Where(file => file.WasNamed || (file.Folder == folder && OwnsFile(file.Name)));
    }

    /// <summary>Where a wordnet in this format is installed on this machine, for a run that names no input.</summary>
    public virtual string? FindInstalled() => null;

    /// <summary>The format as messages about losses name it.</summary>
    internal string TargetName(LexicalResource resource, FormatContext context) =>
        Traits.TargetName?.Invoke(resource, context) ?? Name;

    internal UsageException CannotRead() => new($"{Name} can be written, but not read.");

    internal UsageException CannotWrite() => new($"{Name} can be read, but not written.");

    /// <inheritdoc/>
    public override string ToString() => Name;
}
