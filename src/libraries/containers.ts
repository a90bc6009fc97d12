import { jakartaName } from './jakarta-name';

// The annotations by which a container is known to want a constructor without parameters. To add one, add a row.

/** On a class of which a container makes a subclass or an empty instance. They count under `javax` too. */
const MANAGED = [
  'jakarta/enterprise/context/NormalScope',
  'jakarta/enterprise/context/ApplicationScoped',
  'jakarta/enterprise/context/RequestScoped',
  'jakarta/enterprise/context/SessionScoped',
  'jakarta/enterprise/context/ConversationScoped',
  'jakarta/faces/view/ViewScoped',
  'jakarta/transaction/TransactionScoped',
  'jakarta/ejb/Stateless',
  'jakarta/ejb/Stateful',
  'jakarta/ejb/Singleton',
  'jakarta/persistence/Entity',
  'jakarta/persistence/Embeddable',
  'jakarta/persistence/MappedSuperclass',
  'jakarta/xml/bind/annotation/XmlRootElement',
  'jakarta/xml/bind/annotation/XmlType',
];

/** On the constructor with which a container makes the real object. */
const INJECTION = ['jakarta/inject/Inject', 'org/springframework/beans/factory/annotation/Autowired'];

/** @param type the descriptor of an annotation's type */
export function isManaged(type: string): boolean {
  return MANAGED.includes(jakartaName(type.slice(1, -1)));
}

export function isInjection(type: string): boolean {
  return INJECTION.includes(jakartaName(type.slice(1, -1)));
}
