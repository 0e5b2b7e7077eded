<?php
$name = 'Ada';
return [
    // The window's title
    'title' => 'Sжжd shop',
    'hint' => "Sow thinly",
    'hello' => "Hжllo $name!",
    'more' => array(
        'story' => <<<TEXT
            It bжgan with
            onж packжt
            TEXT,
        'plain' => <<<'TEXT'
            Costs nothing
            TEXT,
    ),
];
