# Faults of the model itself. They belong to every ruleset.
rules:
  - id: model-no-envelope
    clause: &quality {document: {ru: Качество модели, en: Model quality}}
    title: {ru: Нет отапливаемого контура, en: No heated envelope}
    description:
      ru: В модели не найдено ни одного ограждения отапливаемого помещения, поэтому проверять нечего.
      en: The model has no boundary of a heated room, so there is nothing to check.
    remedy:
      ru: Выгрузите модель с помещениями и их геометрией; отапливаемые отметьте в zones как heated.
      en: Export the model with its rooms and their geometry; mark the heated ones under zones.

  - id: model-room-without-body
    clause: *quality
    title: {ru: Помещение без геометрии, en: Room without geometry}
    description:
      ru: У помещения нет ни объёма, ни поверхностей, поэтому его ограждения не проверены.
      en: The room has neither a body nor surfaces, so what encloses it was not checked.
    remedy:
      ru: Замкните помещение и повторите экспорт или исключите его ключом room в zones.
      en: Enclose the room and export again, or leave it out with the key room under zones.

  - id: model-element-without-body
    clause: *quality
    title: {ru: Геометрия элемента не строится, en: Element whose geometry cannot be built}
    description:
      ru: Тело элемента задано в файле, но построить его не удалось, и в конструкции он не вошёл.
      en: The file describes the element's body, but it could not be built, so no construction includes it.
    remedy:
      ru: Исправьте элемент в исходной программе и повторите экспорт.
      en: Mend the element in the authoring tool and export again.

  - id: model-damaged-file
    clause: *quality
    title: {ru: Повреждённые записи в файле, en: Damaged records in the file}
    description:
      ru: Часть записей не читается или ссылается на отсутствующие, поэтому модель может быть неполной.
      en: Some records are unreadable or refer to missing ones, so the model may be incomplete.
    remedy: {ru: Повторите экспорт., en: Export the model again.}

  - id: model-unusable-surface
    clause: *quality
    title: {ru: Поверхность не удалось использовать, en: Surface that cannot be used}
    description:
      ru: У поверхности или проёма нет пригодного контура, помещения или типа, и её площадь осталась без проверки.
      en: A surface or an opening has no usable outline, room or type, and its area was left unchecked.
    remedy:
      ru: Исправьте аналитическую модель и повторите экспорт.
      en: Mend the analytical model and export again.

  - id: model-open-boundary
    clause: *quality
    title: {ru: Отапливаемое помещение не закрыто, en: Heated room that is not enclosed}
    description:
      ru: Между отапливаемым помещением и холодной стороной нет ни одного элемента.
      en: No element stands between a heated room and the cold side.
    remedy:
      ru: Добавьте недостающее ограждение или заполнение проёма либо поправьте в zones, что отапливается.
      en: Add the missing element or fill the opening, or correct under zones what is heated.

  - id: model-unusable-value
    clause: *quality
    title: {ru: Значение не удалось использовать, en: Value that cannot be used}
    description:
      ru: Теплотехническое значение или толщина не читается, невозможно или ссылается в пустоту. Оно считается неизвестным.
      en: A thermal value or a thickness is unreadable, impossible or a reference to nothing. It is taken as unknown.
    remedy:
      ru: Исправьте значение в модели или задайте его в teplolint.yaml.
      en: Correct the value in the model, or state it in teplolint.yaml.
    advisory: true

  - id: model-transmittance-mismatch
    clause: *quality
    title: {ru: Коэффициент теплопередачи расходится со слоями, en: U-value contradicts the layers}
    description:
      ru: Заявленный коэффициент теплопередачи и слои дают разное сопротивление. Границы расчёта охватывают оба.
      en: The declared U-value and the layers give different resistances. The bounds cover both.
    remedy:
      ru: Исправьте модель или задайте в teplolint.yaml теплопроводность слоёв либо сопротивление конструкции.
      en: Correct the model, or state the layers' conductivity or the construction's resistance in teplolint.yaml.
    advisory: true
