// A class that a container manages has a constructor without parameters, which has only null to give.
import { expect, test } from 'vitest';
import { explain } from '../../src';
import { annotationSource, compile } from '../support/java';
import { explainedPositions } from '../support/stated-verdicts';

const inBoth = (names) => names.flatMap((name) => [`jakarta.${name}`, `javax.${name}`]);
/** The specifications ask each of these for such a constructor. */
const ON_CLASSES = inBoth([
  ...['Application', 'Request', 'Session', 'Conversation'].map(
    (scope) => `enterprise.context.${scope}Scoped`,
  ),
  'enterprise.context.NormalScope',
  'faces.view.ViewScoped',
  'transaction.TransactionScoped',
  ...['Stateless', 'Stateful', 'Singleton'].map((name) => `ejb.${name}`),
  ...['Entity', 'Embeddable', 'MappedSuperclass'].map((name) => `persistence.${name}`),
  ...['XmlRootElement', 'XmlType'].map((name) => `xml.bind.annotation.${name}`),
]);
const ON_CONSTRUCTORS = [
  ...inBoth(['inject.Inject']),
  'org.springframework.beans.factory.annotation.Autowired',
];
/** CDI makes no proxy for these scopes. */
const NO_SIGN = inBoth(['enterprise.context.Dependent', 'inject.Singleton']);

test('each sign of a container lets that null in, and no other annotation does', async () => {
  const all = [...ON_CLASSES, ...ON_CONSTRUCTORS, ...NO_SIGN];
  const bean = (name, i) => {
    const [onClass, onConstructor] = ON_CONSTRUCTORS.includes(name) ? ['', `@${name}`] : [`@${name}`, ''];
    return `${onClass} class B${i} { final String a; B${i}() { this(null); } ${onConstructor} B${i}(String a) { this.a = a; } }`;
  };
  const classes = compile({
    ...Object.fromEntries(all.map((name) => annotationSource(name, 'RUNTIME', ''))),
    'Beans.java': all.map(bean).join('\n'),
  });
  const positions = explainedPositions(await explain(classes, { implicit: true }));
  const givesWay = (_, i) => positions.find(({ name }) => name === `B${i}.<init> a`).verdict !== 'non-null';
  expect(all.filter(givesWay)).toEqual([...ON_CLASSES, ...ON_CONSTRUCTORS]);
});
