namespace WnConvert.Model;

/// <summary>How the synsets of two wordnets are paired.</summary>
public enum MatchBy
{
    /// <summary>By their ids, apart from the lexicon's prefix.</summary>
    Id,

    /// <summary>By their Interlingual Index ids. Differing ids are then no difference.</summary>
    Ili,

    /// <summary>By the sense keys of their members. Differing ids are then no difference.</summary>
    Key,
}
